package org.foragewatch.science.availability;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.foragewatch.science.support.Progress;

/** Numbers at age in each year of the last full pass through a stock's observed recruitments. */
record Cycle(double[][] numbers) {

    private static final double SECONDS_PER_AGE_AND_YEAR = 3e-9;
    private static final int YEARS_PER_REPORT = 1000;

    static double seconds(int years, int ages) {
        return SECONDS_PER_AGE_AND_YEAR * years * (ages + 10);
    }

    /** Repeats the observed recruitments for that many years, from the unfished equilibrium at their mean. */
    static Cycle simulate(
            AgeStructure structure,
            StockRecruitment recruitment,
            StockRecruitment.Scenario scenario,
            double fishing,
            int years,
            Progress progress) {
        int n = recruitment.observedYears();
        int recruitIndex = structure.recruitIndex();
        double[] survival = structure.survival(fishing);
        double[] spawningTonnes = structure.byAge(AgeStructure.Age::spawningTonnes);
        double[] unfished = structure.perRecruit(0);
        double[] alive = MathArrays.scale(recruitment.meanRecruits(), unfished);
        double[][] kept = new double[n + recruitIndex][];
        double[] recruits = new double[kept.length];
        // Pre-recruits are the recruits of later years, so the run goes on until the youngest have recruited.
        for (int year = 0; year < years + recruitIndex; year++) {
            double spawners = 0;
            for (int age = recruitIndex; age < alive.length; age++) {
                spawners += alive[age] * spawningTonnes[age];
            }
            double arriving = recruitment.recruits(scenario, year % n, spawners);
            growOlder(alive, survival, recruitIndex);
            alive[recruitIndex] += arriving;
            if (year >= years - n) {
                kept[year - years + n] = alive.clone();
                recruits[year - years + n] = arriving;
            }
            if (year % YEARS_PER_REPORT == 0) {
                progress.advance(seconds(Math.min(YEARS_PER_REPORT, years - year), alive.length));
            }
        }
        for (int year = 0; year < n; year++) {
            for (int age = 0; age < recruitIndex; age++) {
                kept[year][age] = unfished[age] * recruits[year + recruitIndex - age];
            }
        }
        return new Cycle(Arrays.copyOf(kept, n));
    }

    private static void growOlder(double[] alive, double[] survival, int recruitIndex) {
        int plusGroup = alive.length - 1;
        double staying = alive[plusGroup] * survival[plusGroup];
        for (int age = plusGroup; age > recruitIndex; age--) {
            alive[age] = alive[age - 1] * survival[age - 1];
        }
        alive[recruitIndex] = 0;
        alive[plusGroup] += staying;
    }

    /** Each year's biomass, counting these tonnes for one fish of each age. */
    double[] biomass(double[] tonnes) {
        return Arrays.stream(numbers)
                .mapToDouble(year -> MathArrays.linearCombination(year, tonnes))
                .toArray();
    }
}
