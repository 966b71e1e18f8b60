package org.foragewatch.formats.intake;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.foragewatch.formats.text.Years;

/** Values by year, with the row that each came from, in primitive arrays. A year may occur more than once. */
public final class Values {

    private final Runnable counter;
    private int size;
    private int[] years = new int[2];
    private int[] rows = new int[2];
    private double[] values = new double[2];

    Values(Runnable counter) {
        this.counter = counter;
    }

    /** A missing value or year adds nothing. */
    public void add(int year, double value, int row) {
        if (Double.isNaN(value) || year == Years.NONE) {
            return;
        }
        counter.run();
        if (size == years.length) {
            years = Arrays.copyOf(years, 2 * size);
            rows = Arrays.copyOf(rows, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        years[size] = year;
        rows[size] = row;
        values[size++] = value;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public IntStream years() {
        return Arrays.stream(years, 0, size);
    }

    public DoubleStream values() {
        return Arrays.stream(values, 0, size);
    }

    /** Whether some year has two different values. */
    public boolean disagrees() {
        Map<Integer, Double> first = new HashMap<>();
        return IntStream.range(0, size).anyMatch(i -> first.computeIfAbsent(years[i], year -> values[i]) != values[i]);
    }

    int year(int index) {
        return years[index];
    }

    double value(int index) {
        return values[index];
    }

    int row(int index) {
        return rows[index];
    }
}
