package org.foragewatch.formats.spict;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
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

    private SpictFormats() {}

    public static List<Format> all() {
        return List.of(
                TableFormat.of("spict/data", List.of("time_start", "time_end", "fleet", "obs"), SpictFormats::fleets),
                TableFormat.of(
                        "spict/plain", List.of("time|timeC", "catch|obsC", "cpue|index|obsI"), SpictFormats::plain));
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
                    intake.log()
                            .skipped("fleet " + number, "a stock has one index; the option column picks another fleet");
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

    private static void plain(Table table, Intake intake) {
        String stock = intake.options().requiredStock();
        int catchTime = table.column("time|timeC");
        int indexTime = table.column("timeI|time|timeC");
        int caught = table.column("catch|obsC");
        int index = table.column("cpue|index|obsI");
        Observations catches = new Observations(intake);
        Observations indices = new Observations(intake);
        table.forEachRow(row -> {
            if (!row.isMissing(caught)) {
                catches.add(row, time(row, catchTime), Double.NaN, caught);
            }
            if (!row.isMissing(index)) {
                indices.add(row, time(row, indexTime), time(row, indexTime), index);
            }
        });
        catches.storeCatch(stock, table.header().name(caught));
        indices.storeIndex(stock, table.header().name(index), table.header().name(index));
    }

    private static double time(Row row, int column) {
        int year = Years.read(row.text(column));
        return year != Years.NONE && !row.text(column).matches("\\d{4}[.,]\\d+")
                ? year
                : row.number(column, time -> time >= 1000 && time < 3000, "a year from 1000 to 2999");
    }
}
