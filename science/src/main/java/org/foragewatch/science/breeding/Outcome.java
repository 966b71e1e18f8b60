package org.foragewatch.science.breeding;

import java.util.Arrays;
import java.util.List;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.support.Verdict;

/**
 * The test of one colony, or of several as one.
 *
 * @param reason why it is not tested; empty if it is
 * @param fitted success in each season as the model has it, in the user's unit; empty unless it is tested
 */
record Outcome(
        Rows.Coverage coverage,
        String reason,
        Rows.Drop drop,
        Rows.Checks checks,
        ThresholdRange range,
        List<Double> fitted) {

    /** The settings that a test reads beside its seasons. */
    record Rules(double threshold, int minYears, int minSide, double smallestDrop) {

        static Rules of(BreedingSettings settings) {
            return new Rules(settings.threshold(), settings.minYears(), settings.minSide(), settings.smallestDrop());
        }
    }

    static Outcome withoutPrey(String reason) {
        return untested(new Rows.Coverage(Status.NO_PREY, 0, null, Double.NaN), reason);
    }

    static Outcome of(Seasons seasons, Rules rules) {
        int years = seasons.count();
        if (years < rules.minYears) {
            return untested(
                    new Rows.Coverage(Status.TOO_FEW_YEARS, years, null, Double.NaN),
                    "Years with both its success and its prey: %s, fewer than min_years (%s)."
                            .formatted(years, rules.minYears));
        }
        boolean successVaries = Population.varies(seasons.success());
        if (!successVaries || !Population.varies(seasons.prey())) {
            return untested(
                    new Rows.Coverage(Status.CONSTANT, years, null, Double.NaN),
                    "Its %s never varies in these years.".formatted(successVaries ? "prey" : "success"));
        }
        int scarce = seasons.scarceYears(rules.threshold);
        if (!seasons.contrasts(rules.threshold, rules.minSide)) {
            return untested(
                    new Rows.Coverage(Status.NO_CONTRAST, years, scarce, seasons.largestPrey()),
                    "Prey was scarce in %s of its %s years, and each side of the threshold needs min_side (%s)."
                            .formatted(scarce, years, rules.minSide));
        }
        return tested(new Rows.Coverage(Status.OK, years, scarce, seasons.largestPrey()), seasons, rules);
    }

    private static Outcome untested(Rows.Coverage coverage, String reason) {
        return new Outcome(coverage, reason, Rows.Drop.BLANK, Rows.Checks.BLANK, ThresholdRange.BLANK, List.of());
    }

    private static Outcome tested(Rows.Coverage coverage, Seasons seasons, Rules rules) {
        DropFit fit = DropFit.of(seasons, rules.threshold);
        StudentMixture mixture = fit.drop();
        double drop = mixture.mean();
        double low = mixture.quantile(Verdict.LEVEL / 2);
        double high = mixture.quantile(1 - Verdict.LEVEL / 2);
        Verdict verdict = Verdict.of(low, high, rules.smallestDrop);
        double plateau = fit.plateau();
        double unit = seasons.meanSuccess();
        return new Outcome(
                coverage,
                "",
                new Rows.Drop(drop, low, high, verdict, mixture.pValue()),
                new Rows.Checks(
                        DropFit.withTrend(seasons, rules.threshold).drop().pValue(),
                        fit.autocorrelation(),
                        seasons.meanSuccessWhen(rules.threshold, true),
                        seasons.meanSuccessWhen(rules.threshold, false)),
                verdict == Verdict.POSITIVE ? ThresholdRange.of(seasons, rules.minSide) : ThresholdRange.BLANK,
                Arrays.stream(seasons.shortfall(rules.threshold))
                        .mapToObj(shortfall -> (plateau - drop * shortfall) * unit)
                        .toList());
    }

    boolean isTested() {
        return coverage.status() == Status.OK;
    }

    /** Whether its seasons count towards those of all colonies of its prey. */
    boolean isPooled() {
        return isTested() || coverage.status() == Status.NO_CONTRAST;
    }
}
