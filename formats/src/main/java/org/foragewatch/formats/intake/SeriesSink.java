package org.foragewatch.formats.intake;

import java.util.Arrays;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.text.Decimals;
import org.foragewatch.formats.text.Years;
import org.foragewatch.science.data.Metric;
import org.jspecify.annotations.Nullable;

/** Takes the values that one file gives for one series, in one unit and of one assessment, into primitive arrays. */
public final class SeriesSink {

    final Key key;
    final Unit unit;
    private final Collector collector;
    int size;
    int[] years = new int[2];
    int[] rows = new int[2];
    double[] values = new double[2];

    /** @param column the heading of the values, for errors */
    record Key(
            FileLog file,
            String stock,
            Metric metric,
            String statedUnit,
            @Nullable Integer assessmentYear,
            String column) {}

    SeriesSink(Key key, Unit unit, Collector collector) {
        this.key = key;
        this.unit = unit;
        this.collector = collector;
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
                            "%s is negative, which %s cannot be"
                                    .formatted(
                                            Decimals.text(value), key.metric().label()));
        } else if (year != Years.NONE) {
            append(year, converted, row);
        }
    }

    private void append(int year, double value, int row) {
        collector.countRow();
        if (size == years.length) {
            years = Arrays.copyOf(years, 2 * size);
            rows = Arrays.copyOf(rows, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        years[size] = year;
        rows[size] = row;
        values[size++] = value;
    }
}
