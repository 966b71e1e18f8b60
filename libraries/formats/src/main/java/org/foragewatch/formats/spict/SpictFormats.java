package org.foragewatch.formats.spict;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.foragewatch.formats.intake.Format;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Row;
import org.foragewatch.formats.text.Table;
import org.foragewatch.formats.text.Years;

/** The inputs of SPiCT, whose times are decimal years. They name neither the stock nor units. */
public final class SpictFormats {

    private static final int CATCH_FLEET = 1;
    private static final int EFFORT_FLEET = 999;
    private static final Pattern DATE = Pattern.compile("\\d{4}-(0[1-9]|1[0-2])(?:-(\\d\\d).*)?");

    private SpictFormats() {}

    public static List<Format> all() {
        return List.of(
                TableFormat.of("spict/data", List.of("time_start", "time_end", "fleet", "obs"), SpictFormats::fleets),
                TableFormat.of(
                        "spict/plain",
                        List.of("time|timeC", "catch|obsC", "cpue|index|obsI|obsI1"),
                        SpictFormats::plain),
                TableFormat.of("spict/plain", List.of("timeC|timeI|timeI1", "obsC|obsI|obsI1"), SpictFormats::plain));
    }

    private static void fleets(Table table, Intake intake) {
        String stock = intake.options().requiredStock();
        int start = table.column("time_start");
        int end = table.column("time_end");
        int fleet = table.column("fleet");
        int value = table.column("obs");
        Observations catches = new Observations(intake);
        SortedMap<Integer, Observations> indices = new TreeMap<>();
        table.forEachRow(row -> {
            int number = (int) row.number(
                    fleet,
                    id -> id >= CATCH_FLEET && id <= EFFORT_FLEET && id % 1 == 0,
                    "a whole number from 1 to 999");
            if (number == EFFORT_FLEET) {
                intake.log().skipped("fleet 999", "effort is none of the metrics");
            } else {
                Observations series = number == CATCH_FLEET
                        ? catches
                        : indices.computeIfAbsent(number, absent -> new Observations(intake));
                series.add(row, time(row, start), time(row, end), value);
            }
        });
        catches.storeCatch(stock, "obs");
        if (!indices.isEmpty()) {
            int chosen = chosenFleet(indices, intake.options().column());
            indices.forEach((number, index) -> {
                if (number == chosen) {
                    index.storeIndex(stock, "fleet " + number, "obs");
                } else {
                    skipIndex(stock, "fleet " + number, intake);
                }
            });
        }
    }

    private static int chosenFleet(SortedMap<Integer, Observations> indices, String wanted) {
        return indices.keySet().stream()
                .filter(number -> wanted.isEmpty() || Header.key(wanted).matches("(?:fleet)?" + number))
                .findFirst()
                .orElseThrow(() -> new BadFileException(
                        null, "column", "The option column must be one of the index fleets " + indices.keySet()));
    }

    private static void skipIndex(String stock, String index, Intake intake) {
        String why = "a stock has one index; the option column picks another";
        if (intake.options().column().isEmpty()) {
            intake.unread(stock, index, why);
        } else {
            intake.log().skipped(index, why);
        }
    }

    private static void plain(Table table, Intake intake) {
        String stock = intake.options().requiredStock();
        Header header = table.header();
        int catchTime = table.column("timeC|time");
        int caught = table.column("catch|obsC");
        int length = table.column("dtc");
        int index = chosenIndex(stock, table, intake);
        int indexTime = table.column("timeI" + header.name(index).replaceAll("\\D", "") + "|timeI|time|timeC");
        Observations catches = new Observations(intake);
        Observations indices = new Observations(intake);
        table.forEachRow(row -> {
            if (!row.isMissing(caught) || (caught != Header.ABSENT && !row.isMissing(catchTime))) {
                double start = time(row, catchTime);
                catches.add(row, start, start + row.number(length), caught);
            }
            if (!row.isMissing(index)) {
                indices.add(row, time(row, indexTime), time(row, indexTime), index);
            }
        });
        catches.storeCatch(stock, header.name(caught));
        indices.storeIndex(stock, header.name(index), header.name(index));
    }

    private static int chosenIndex(String stock, Table table, Intake intake) {
        Header header = table.header();
        List<Integer> columns = header.named()
                .filter(column -> Header.key(header.name(column)).matches("(?:cpue|index|obsi)\\d*"))
                .map(table::use)
                .boxed()
                .toList();
        if (columns.isEmpty()) {
            return Header.ABSENT;
        }
        int chosen = intake.options().column().isEmpty() || columns.size() == 1
                ? columns.get(0)
                : intake.options().pick(header, columns);
        columns.stream()
                .filter(column -> column != chosen)
                .forEach(column -> skipIndex(stock, header.name(column), intake));
        return chosen;
    }

    /** A date's month is a twelfth of a year, so that months and quarters are of equal length. */
    private static double time(Row row, int column) {
        String text = row.text(column);
        Matcher date = DATE.matcher(text);
        int year = Years.read(text);
        if (year != Years.NONE && date.matches()) {
            int day = date.group(2) == null ? 1 : Integer.parseInt(date.group(2));
            return year + (Integer.parseInt(date.group(1)) - 1 + (day - 1) / 31.0) / 12;
        }
        return year != Years.NONE && !text.matches("\\d{4}[.,]\\d+")
                ? year
                : row.number(column, time -> time >= 1000 && time < 3000, "a year from 1000 to 2999");
    }
}
