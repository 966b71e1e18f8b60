package org.foragewatch.science.recruitment;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.foragewatch.science.support.Numerics;

/** Recruits beside their spawners, both positive, by the recruits' year. */
public record YearClasses(int[] years, double[] recruits, double[] spawners) {

    public int size() {
        return years.length;
    }

    public Status status(int minYears) {
        if (size() < minYears) {
            return Status.TOO_FEW_YEARS;
        }
        if (years[size() - 1] - years[0] >= size()) {
            return Status.GAPS;
        }
        return Numerics.neverChanges(recruits) || Numerics.neverChanges(spawners) ? Status.CONSTANT : Status.OK;
    }

    public double mostSpawners() {
        return StatUtils.max(spawners);
    }

    double[] logRecruits() {
        return Arrays.stream(recruits).map(Math::log).toArray();
    }

    double[] relativeSpawners() {
        double most = mostSpawners();
        return Arrays.stream(spawners).map(value -> value / most).toArray();
    }

    /** Whether the models can be fitted, or the first reason why not. */
    public enum Status {
        OK,
        TOO_FEW_YEARS,
        GAPS,
        CONSTANT
    }
}
