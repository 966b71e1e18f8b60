package org.foragewatch.report.export;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A linear axis from {@code least} to {@code most}, with a tick every {@code step}, laid between two pixels. */
record Scale(double least, double most, double step, double start, double end) {

    private static final int ROUGH_TICKS = 6;

    /** Round ends that hold the values and the axis's reference, as far as its limits allow. */
    static Scale of(ChartAxis axis, DoubleStream values, boolean whole, double start, double end) {
        DoubleSummaryStatistics range = DoubleStream.concat(
                        values, Stream.ofNullable(axis.reference()).mapToDouble(Double::doubleValue))
                .filter(Double::isFinite)
                .map(value -> axis.limits().isEmpty()
                        ? value
                        : clamp(value, axis.limits().get(0), axis.limits().get(1)))
                .summaryStatistics();
        double least = range.getMin();
        // Values that differ only by rounding get the axis of one value.
        double span = range.getMax() - least > 1e-6 * Math.max(1e-3, Math.abs(least))
                ? range.getMax() - least
                : Math.max(1, Math.abs(least));
        double step = Math.max(whole ? 1 : 0, roundStep(span / ROUGH_TICKS));
        return new Scale(
                step * Math.floor(least / step + 1e-9),
                step * Math.ceil((least + span) / step - 1e-9),
                step,
                start,
                end);
    }

    /** A value past an end is drawn at that end. */
    double at(double value) {
        return start + (end - start) * clamp((value - least) / (most - least), 0, 1);
    }

    boolean holds(double value) {
        return value >= least - 1e-6 * step && value <= most + 1e-6 * step;
    }

    List<Double> ticks() {
        return LongStream.rangeClosed(Math.round(least / step), Math.round(most / step))
                .mapToObj(index -> index * step)
                .toList();
    }

    /** With as many decimals as the step has, and no separator that would spoil a year. */
    String label(double tick) {
        double largest = Math.max(-least, most);
        String pattern = step < 1e-5 || step >= 1e8
                ? "%." + (exponent(largest) - exponent(step)) + "e"
                : (largest >= 1e4 ? "%,." : "%.") + Math.max(0, -exponent(step)) + "f";
        return String.format(Locale.ROOT, pattern, tick).replace('-', '−');
    }

    private static int exponent(double value) {
        return (int) Math.floor(Math.log10(value) + 1e-9);
    }

    private static double roundStep(double rough) {
        double power = Math.pow(10, exponent(rough));
        return DoubleStream.of(1, 2, 5)
                .map(multiple -> multiple * power)
                .filter(step -> 1.3 * step >= rough)
                .findFirst()
                .orElse(10 * power);
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
