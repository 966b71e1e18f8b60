package org.foragewatch.science.breeding;

import static org.foragewatch.science.description.Column.As.PERCENT;

import java.util.List;
import java.util.stream.IntStream;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.support.Numerics;
import org.jspecify.annotations.Nullable;

/** Where the data put the threshold, by profile likelihood over the shares 0.01 to 1. */
record ThresholdRange(
        @Column(
                title = "Best threshold",
                as = PERCENT,
                about =
                        "The share of the largest prey that fits best as the threshold; blank unless the verdict is positive.")
        double bestThreshold,

        @Column(title = "Lowest threshold", as = PERCENT, about = "The lowest threshold that fits nearly as well.")
        double thresholdLow,

        @Column(title = "Highest threshold", as = PERCENT, about = "The highest threshold that fits nearly as well.")
        double thresholdHigh,

        @Column(
                title = "Threshold is placed",
                about = "False if that range reaches an end of those tried: the data then do not place the threshold.")
        @Nullable
        Boolean thresholdBounded) {

    static final ThresholdRange BLANK = new ThresholdRange(Double.NaN, Double.NaN, Double.NaN, null);

    private static final int STEPS = 100;
    private static final double HALF_CHI_SQUARED_95 = 1.9207;
    private static final double TIE = 1e-9;

    private record Trial(double threshold, double score) {}

    /** Blank if no threshold on the grid has enough years on each side and a positive drop. */
    static ThresholdRange of(Seasons seasons, int minSide) {
        List<Trial> tried = IntStream.rangeClosed(1, STEPS)
                .mapToDouble(step -> (double) step / STEPS)
                .filter(threshold -> seasons.contrasts(threshold, minSide))
                .mapToObj(threshold ->
                        new Trial(threshold, DropFit.of(seasons, threshold).scoreOfPositiveDrop()))
                .toList();
        if (tried.stream().noneMatch(trial -> Double.isFinite(trial.score))) {
            return BLANK;
        }
        Trial best = Numerics.firstLeast(tried, trial -> -trial.score, TIE);
        List<Trial> near = tried.stream()
                .filter(trial -> trial.score >= best.score - HALF_CHI_SQUARED_95)
                .toList();
        double low = near.get(0).threshold;
        double high = near.get(near.size() - 1).threshold;
        return new ThresholdRange(
                best.threshold,
                low,
                high,
                low > tried.get(0).threshold && high < tried.get(tried.size() - 1).threshold);
    }
}
