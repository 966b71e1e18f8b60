package org.foragewatch.formats.synthesis;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.text.Decimals;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Line;
import org.foragewatch.formats.text.ListGrid;
import org.foragewatch.formats.text.Row;
import org.foragewatch.formats.text.Table;
import org.foragewatch.ledger.YearSpans;

/** A report's TIME_SERIES by year. Areas are added up; biomass is that of the first season, and catch that of all. */
final class TimeSeries {

    /** Under the names of the derived quantities. A sum that lacks a part is NaN. */
    final Map<String, SortedMap<Integer, Scan.Estimate>> sums = new HashMap<>();

    /** The years in which an area has the same recruits in two seasons. */
    final SortedSet<Integer> repeatedRecruits = new TreeSet<>();

    private final Header header;
    private final List<Integer> fleets;
    private final SortedMap<Integer, Integer> rowsInYear = new TreeMap<>();
    private final Set<List<Object>> spawned = new HashSet<>();
    private final Set<List<Object>> recruited = new HashSet<>();
    private final Map<String, SortedSet<Integer>> otherEras = new TreeMap<>();

    TimeSeries(List<Line> lines, FileLog log) {
        Table table = new ListGrid(lines).table(log);
        header = table.header();
        for (String lacking : header.lacking(List.of("Yr", "Era", "Seas", "Bio_all", "SpawnBio", "Recruit_0"))) {
            throw new BadFileException(header.row(), lacking, "TIME_SERIES lacks the column " + lacking);
        }
        fleets = header.named()
                .filter(column -> header.name(column).startsWith("dead(B)"))
                .boxed()
                .toList();
        table.allowExtraCells();
        table.forEachRow(this::add);
        otherEras.forEach((era, years) -> log.skipped(
                "era " + era + " (" + YearSpans.of(years) + ")", "equilibria and forecasts are not observed years"));
        int usual = rowsInYear.values().stream().reduce(0, Math::max);
        sums.values()
                .forEach(byYear -> byYear.replaceAll((year, sum) ->
                        rowsInYear.getOrDefault(year, 0) < usual ? new Scan.Estimate(Double.NaN, sum.row()) : sum));
    }

    int lastYear() {
        return rowsInYear.isEmpty() ? 0 : rowsInYear.lastKey();
    }

    private void add(Row row) {
        int lastRead = fleets.isEmpty() ? header.find("Recruit_0") : Collections.max(fleets);
        if (row.endsBefore(lastRead)) {
            row.error(lastRead, "The row ends before this column");
            return;
        }
        String era = row.text(header.find("Era"));
        if (!era.equals("TIME")) {
            otherEras.computeIfAbsent(era, absent -> new TreeSet<>()).add((int) row.number(header.find("Yr")));
            return;
        }
        int year = row.year(header.find("Yr"));
        String area = row.text(header.find("Area"));
        rowsInYear.merge(year, 1, Integer::sum);
        if (row.number(header.find("Seas")) == 1) {
            add("TotBio", year, row, header.find("Bio_all"));
        }
        if (row.number(header.find("SpawnBio")) > 0 && spawned.add(List.of(year, area))) {
            add("SSB", year, row, header.find("SpawnBio"));
        }
        double recruits = row.number(header.find("Recruit_0"));
        if (!Double.isNaN(recruits)) {
            add("Recr", year, row, header.find("Recruit_0"));
            if (recruits > 0 && !recruited.add(List.of(year, area, recruits))) {
                repeatedRecruits.add(year);
            }
        }
        fleets.forEach(fleet -> add("TotCatch", year, row, fleet));
    }

    private void add(String quantity, int year, Row row, int column) {
        sums.computeIfAbsent(quantity, absent -> new TreeMap<>())
                .merge(
                        year,
                        new Scan.Estimate(row.number(column), row.line()),
                        (sum, more) -> new Scan.Estimate(Decimals.sum(sum.value(), more.value()), sum.row()));
    }
}
