package org.foragewatch.formats.synthesis;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Meaning;
import org.foragewatch.formats.intake.Unit;
import org.foragewatch.formats.intake.Values;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.text.Decimals;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.ListGrid;
import org.foragewatch.formats.text.Row;
import org.foragewatch.formats.text.Table;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;

/** Turns what a scan found into series, without the equilibria before the data or the forecasts after them. */
final class Estimates {

    private final String stock;
    private final Scan scan;
    private final Intake intake;

    Estimates(String stock, Scan scan, Intake intake) {
        this.stock = stock;
        this.scan = scan;
        this.intake = intake;
    }

    void storeSummary() {
        store(scan.derived, scan.firstForecast - 1);
    }

    /** Areas are added up. Biomass is that of the first season, and catch that of all. */
    void storeReport() {
        Table table = new ListGrid(scan.timeSeries).table(intake.log());
        Header header = table.header();
        for (String lacking : header.lacking(List.of("Yr", "Era", "Seas", "Bio_all", "SpawnBio", "Recruit_0"))) {
            throw new BadFileException(header.row(), lacking, "TIME_SERIES lacks the column " + lacking);
        }
        List<Integer> fleets = header.named()
                .filter(column -> header.name(column).startsWith("dead(B)"))
                .boxed()
                .toList();
        int lastRead = fleets.isEmpty() ? header.find("Recruit_0") : Collections.max(fleets);
        Map<String, SortedMap<Integer, Scan.Estimate>> sums = new HashMap<>();
        Set<List<Object>> spawned = new HashSet<>();
        table.allowExtraCells();
        table.forEachRow(row -> {
            if (row.endsBefore(lastRead)) {
                row.error(lastRead, "The row ends before this column");
            } else if (row.text(header.find("Era")).equals("TIME")) {
                int year = row.year(header.find("Yr"));
                if (row.number(header.find("Seas")) == 1) {
                    add(sums, "TotBio", year, row, header.find("Bio_all"));
                }
                if (row.number(header.find("SpawnBio")) > 0
                        && spawned.add(List.of(year, row.text(header.find("Area"))))) {
                    add(sums, "SSB", year, row, header.find("SpawnBio"));
                }
                add(sums, "Recr", year, row, header.find("Recruit_0"));
                fleets.forEach(fleet -> add(sums, "TotCatch", year, row, fleet));
            } else {
                intake.log()
                        .skipped(
                                "rows of era " + row.text(header.find("Era")),
                                "equilibria and forecasts are not observed years");
            }
        });
        int lastYear = sums.values().stream()
                .flatMap(byYear -> byYear.keySet().stream())
                .mapToInt(Integer::intValue)
                .max()
                .orElse(0);
        sums.put("F", scan.derived.getOrDefault("F", new TreeMap<>()));
        store(sums, lastYear);
    }

    private static void add(
            Map<String, SortedMap<Integer, Scan.Estimate>> sums, String quantity, int year, Row row, int column) {
        double value = row.number(column);
        if (!Double.isNaN(value)) {
            sums.computeIfAbsent(quantity, absent -> new TreeMap<>())
                    .merge(
                            year,
                            new Scan.Estimate(value, row.line()),
                            (sum, more) -> new Scan.Estimate(Decimals.sum(sum.value(), more.value()), sum.row()));
        }
    }

    private void store(Map<String, SortedMap<Integer, Scan.Estimate>> quantities, int lastYear) {
        String mass = intake.options().unit().isEmpty()
                ? Series.TONNES
                : intake.options().unit();
        Map<String, Meaning> meanings = new LinkedHashMap<>();
        meanings.put("TotBio", new Meaning.Stored(Metric.BIOMASS, mass));
        meanings.put("SSB", new Meaning.Stored(Metric.SSB, spawnersAreEggs(quantities) ? "eggs" : mass));
        meanings.put("Recr", new Meaning.Stored(Metric.RECRUITS, "thousands"));
        meanings.put("TotCatch", new Meaning.Stored(Metric.CATCH, mass));
        meanings.put("F", fishing());
        meanings.forEach((quantity, meaning) -> {
            Values values = intake.pending();
            quantities.getOrDefault(quantity, new TreeMap<>()).forEach((year, estimate) -> {
                if (year <= lastYear) {
                    values.add(year, estimate.value(), estimate.row());
                } else {
                    intake.log().skipped("years after " + lastYear, "they are forecasts");
                }
            });
            intake.store(stock, meaning, null, quantity, values);
        });
    }

    /** Its fecundity parameters say so, or it outweighs the whole stock. */
    private boolean spawnersAreEggs(Map<String, SortedMap<Integer, Scan.Estimate>> quantities) {
        ToDoubleFunction<String> largest =
                quantity -> quantities.getOrDefault(quantity, new TreeMap<>()).values().stream()
                        .mapToDouble(Scan.Estimate::value)
                        .max()
                        .orElse(Double.NaN);
        return scan.spawnersAreEggs || largest.applyAsDouble("SSB") > largest.applyAsDouble("TotBio");
    }

    private Meaning fishing() {
        if (!scan.fishingBasis.contains("abs_F")) {
            return new Meaning.Skipped("its basis " + FileLog.quote(scan.fishingBasis) + " is not an absolute rate");
        }
        return scan.fishingBasis.contains("Exploit")
                ? new Meaning.Stored(Metric.EXPLOITATION_RATE, Unit.RATIO)
                : new Meaning.Stored(Metric.FISHING_MORTALITY, Unit.PER_YEAR);
    }
}
