package org.foragewatch.science.harvest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.SplittableRandom;
import org.foragewatch.science.harvest.LoopSettings.Productivity;
import org.foragewatch.science.production.Streams;
import org.foragewatch.science.support.Exponential;

/**
 * What chance holds for one prey in every run, year by year. It depends on the seed, the stock and the run alone, so
 * every rule meets the same parameters, years and errors.
 */
record Futures(PreyModel prey, Draws draws, Iterable<Futures.Year> years) {

    /** The years of all runs that one thread keeps, at 24 bytes each. More are drawn anew for each rule. */
    private static final double MOST_RUN_YEARS_KEPT = 400_000;

    /**
     * One year's factors, by run.
     *
     * @param longTerm {@code exp(e)}, which multiplies growth, where e has a mean of 0
     * @param recent the same, where e has the run's recent mean
     * @param assessed the stock that is seen over the true one, with a mean of 1
     */
    record Year(double[] longTerm, double[] recent, double[] assessed) {

        double[] growthAt(Productivity productivity) {
            return productivity == Productivity.RECENT ? recent : longTerm;
        }
    }

    /** The futures of one of that many stocks that are simulated side by side. */
    static Futures of(PreyModel prey, LoopSettings loop, int stocks) {
        Draws draws =
                loop.uncertainty() ? Draws.fromPosterior(prey, loop.runs(), loop.seed()) : Draws.atEstimates(prey);
        Iterable<Year> drawn = () -> new Chance(prey.stock(), draws, loop);
        if (!areKept(loop, stocks)) {
            return new Futures(prey, draws, drawn);
        }
        List<Year> kept = new ArrayList<>();
        drawn.forEach(kept::add);
        return new Futures(prey, draws, kept);
    }

    static boolean areKept(LoopSettings loop, int stocks) {
        return stocks * loop.runYears() <= MOST_RUN_YEARS_KEPT;
    }

    /** Draws the years in turn. Both the residual e and the assessment's error h are AR(1). */
    private static final class Chance implements Iterator<Year> {

        private final Draws draws;
        private final double errorSize;
        private final double errorCorrelation;
        private final SplittableRandom[] streams;
        private final double[] longTermResidual;
        private final double[] recentResidual;
        private final double[] error;
        private int yearsLeft;

        Chance(String stock, Draws draws, LoopSettings loop) {
            this.draws = draws;
            errorSize = loop.uncertainty() ? loop.assessmentError() : 0;
            errorCorrelation = loop.assessmentAutocorrelation();
            streams = new SplittableRandom[draws.runs()];
            Arrays.setAll(streams, Streams.of(loop.seed(), stock, "harvest-years")::get);
            longTermResidual = draws.lastResidual().clone();
            recentResidual = draws.lastResidual().clone();
            error = Arrays.stream(streams)
                    .mapToDouble(SplittableRandom::nextGaussian)
                    .toArray();
            yearsLeft = loop.horizon();
        }

        @Override
        public boolean hasNext() {
            return yearsLeft > 0;
        }

        @Override
        public Year next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            yearsLeft--;
            int runs = streams.length;
            Year year = new Year(new double[runs], new double[runs], new double[runs]);
            double renewal = Math.sqrt(1 - errorCorrelation * errorCorrelation);
            for (int run = 0; run < runs; run++) {
                double rho = draws.rho()[run];
                double mean = draws.recentResidual()[run];
                double noise = draws.sigma()[run] * streams[run].nextGaussian();
                longTermResidual[run] = rho * longTermResidual[run] + noise;
                recentResidual[run] = mean + rho * (recentResidual[run] - mean) + noise;
                error[run] = errorCorrelation * error[run] + renewal * streams[run].nextGaussian();
                year.longTerm[run] = Exponential.of(longTermResidual[run]);
                year.recent[run] = Exponential.of(recentResidual[run]);
                year.assessed[run] = Exponential.of(errorSize * (error[run] - errorSize / 2));
            }
            return year;
        }
    }
}
