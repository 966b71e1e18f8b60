package org.foragewatch.formats.intake;

import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.text.Decimals;
import org.foragewatch.science.data.Metric;
import org.jspecify.annotations.Nullable;

/** Takes the values that one file gives for one series, in one unit and of one assessment. */
public final class SeriesSink {

    final Key key;
    final Unit unit;
    final Values values;

    /** The readings of a unit that has two; else empty. */
    final String ambiguity;

    /** @param column the heading of the values, for errors */
    record Key(
            FileLog file,
            String stock,
            Metric metric,
            String statedUnit,
            @Nullable Integer assessmentYear,
            String column) {

        Key as(Metric other) {
            return new Key(file, stock, other, statedUnit, assessmentYear, column);
        }
    }

    SeriesSink(Key key, Unit unit, String ambiguity, Values values) {
        this.ambiguity = ambiguity;
        this.key = key;
        this.unit = unit;
        this.values = values;
    }

    /** Adds a value in the file's unit. A missing value or year adds nothing. */
    public void add(int year, double value, int row) {
        if (Double.isNaN(value)) {
            return;
        }
        double converted = Double.isFinite(value) ? unit.convert(value) : value;
        if (!Double.isFinite(converted)) {
            key.file().error(row, key.column(), "The value is too large");
        } else if (value < 0 && !key.metric().mayBeNegative()) {
            key.file()
                    .error(
                            row,
                            key.column(),
                            "%s is negative, which %s cannot be. For a missing value, leave the cell empty or write NA"
                                    .formatted(
                                            Decimals.text(value), key.metric().label()));
        } else {
            values.add(year, converted, row);
        }
    }

    public void addAll(Values pending) {
        for (int i = 0; i < pending.size(); i++) {
            add(pending.year(i), pending.value(i), pending.row(i));
        }
    }
}
