package org.foragewatch.formats.ices;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Meaning;
import org.foragewatch.formats.intake.Unit;
import org.foragewatch.formats.text.Row;
import org.foragewatch.formats.text.Table;
import org.foragewatch.science.data.ReferencePoint;

/** The columns that hold reference points. Each keeps ICES's name: MSYBtrigger is a trigger, and not B_MSY. */
final class ReferenceColumns {

    static final List<String> NAMES =
            List.of("Blim", "Bpa", "MSYBtrigger", "Bmanagement", "Flim", "Fpa", "FMSY", "Fmanagement", "Fcap");

    private final Map<String, Integer> columns = new LinkedHashMap<>();

    ReferenceColumns(Table table) {
        // Some downloads have both Flim and FLim, with the same values.
        NAMES.forEach(name -> columns.put(name, table.use(table.header().find(name))));
    }

    /** The reference points of one row, in the units of the series that they belong beside. */
    record Levels(Map<String, Double> byName, int row) {

        void store(Intake intake, String stock, int assessmentYear, Meaning size, Meaning pressure) {
            byName.forEach((name, level) -> {
                Meaning meaning = name.startsWith("F") ? pressure : size;
                if (meaning instanceof Meaning.Stored series) {
                    double value = Unit.of(series.unit(), series.metric()).convert(level);
                    intake.referencePoint(new ReferencePoint(stock, name, series.metric(), value, assessmentYear), row);
                } else {
                    intake.log().skipped(stock + " " + name, "no stored series is in the unit of this reference point");
                }
            });
        }
    }

    Levels read(Row row) {
        Map<String, Double> byName = new LinkedHashMap<>();
        columns.forEach((name, column) -> byName.put(name, row.number(column)));
        byName.values().removeIf(level -> level.isNaN());
        return new Levels(byName, row.line());
    }
}
