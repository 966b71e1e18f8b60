package org.foragewatch.science.harvest;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.foragewatch.science.harvest.LoopSettings.Productivity;
import org.foragewatch.science.support.Progress;

/** One rule's results on one prey, added up as the years pass so that no run's path is stored. */
final class Scores {

    /** A rule that leaves exactly a level must not fall below it by rounding. */
    private static final double CLEARLY_BELOW = 1 - 1e-9;

    private final PreyModel prey;
    private final int scoredYears;
    private final double[] catchSums;
    private final double[] sizeSums;
    private final double[] catchChangeSums;
    private final double[] lastCatches;
    private final List<Band> trajectory = new ArrayList<>();
    private long closed;
    private long belowThird;
    private long belowLimit;
    private long belowLimitAtRecent;

    private Scores(PreyModel prey, int runs, int scoredYears) {
        this.prey = prey;
        this.scoredYears = scoredYears;
        catchSums = new double[runs];
        sizeSums = new double[runs];
        catchChangeSums = new double[runs];
        lastCatches = new double[runs];
    }

    /** Runs the loop at the chosen productivity and, for the second risk, at the recent one. */
    static Scores simulate(Futures futures, HarvestRule rule, LoopSettings loop, Progress progress) {
        Scores scores = new Scores(futures.prey(), futures.draws().runs(), loop.scoredYears());
        Fishery chosen = new Fishery(futures, rule, loop.productivity(), loop.maxRate());
        Fishery atRecent = new Fishery(futures, rule, Productivity.RECENT, loop.maxRate());
        double start = futures.prey().years().startSize();
        scores.trajectory.add(new Band(start, start, start));
        int t = 0;
        for (Futures.Year year : futures.years()) {
            chosen.advance(year);
            atRecent.advance(year);
            scores.trajectory.add(Band.of(chosen.sizes()));
            if (t >= loop.settlingYears()) {
                scores.add(chosen, atRecent, t > loop.settlingYears());
            }
            t++;
            progress.advance(Forecast.ofScoredYear(loop));
        }
        return scores;
    }

    private void add(Fishery chosen, Fishery atRecent, boolean followsScoredYear) {
        double[] catches = chosen.catches();
        double[] sizes = chosen.sizes();
        for (int run = 0; run < sizes.length; run++) {
            catchSums[run] += catches[run];
            sizeSums[run] += sizes[run];
        }
        if (followsScoredYear) {
            for (int run = 0; run < sizes.length; run++) {
                catchChangeSums[run] += Math.abs(catches[run] - lastCatches[run]);
            }
        }
        System.arraycopy(catches, 0, lastCatches, 0, catches.length);
        closed += Counts.below(catches, Double.MIN_VALUE);
        belowThird += Counts.below(sizes, CLEARLY_BELOW * prey.years().largest() / 3);
        belowLimit += Counts.below(sizes, CLEARLY_BELOW * prey.limit().size());
        belowLimitAtRecent +=
                Counts.below(atRecent.sizes(), CLEARLY_BELOW * prey.limit().size());
    }

    /** The summary over runs. Each ratio to the two rules of reference is taken within a run. */
    Performance against(Scores unfished, Scores current) {
        double[] catches = new double[catchSums.length];
        double[] catchChanges = new double[catchSums.length];
        double[] preyLeft = new double[catchSums.length];
        for (int run = 0; run < catches.length; run++) {
            catches[run] = catchSums[run] / scoredYears;
            catchChanges[run] = catchSums[run] / current.catchSums[run] - 1;
            preyLeft[run] = sizeSums[run] / unfished.sizeSums[run];
        }
        double meanCatch = StatUtils.mean(catches);
        double years = (double) catches.length * scoredYears;
        return new Performance(
                Band.of(catches).around(meanCatch),
                StatUtils.min(current.catchSums) > 0 ? Band.of(catchChanges) : Band.BLANK,
                meanCatch > 0 ? StatUtils.mean(catchChangeSums) / (scoredYears - 1) / meanCatch : Double.NaN,
                closed / years,
                Band.of(preyLeft),
                belowThird / years,
                belowLimit / years,
                belowLimitAtRecent / years,
                List.copyOf(trajectory));
    }
}
