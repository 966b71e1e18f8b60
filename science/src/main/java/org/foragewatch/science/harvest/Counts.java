package org.foragewatch.science.harvest;

/** Counts runs by the sign bit of a difference, since a branch on a random size is mispredicted half of the time. */
final class Counts {

    private Counts() {}

    static int below(double[] values, double level) {
        int count = 0;
        for (double value : values) {
            count += oneIfBelow(value, level);
        }
        return count;
    }

    static int outside(double[] values, double lowest, double highest) {
        int count = 0;
        for (double value : values) {
            count += oneIfBelow(value, lowest) | oneIfBelow(highest, value);
        }
        return count;
    }

    static int oneIfBelow(double value, double level) {
        return (int) (Double.doubleToRawLongBits(value - level) >>> (Long.SIZE - 1));
    }
}
