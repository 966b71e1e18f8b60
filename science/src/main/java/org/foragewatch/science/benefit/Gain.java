package org.foragewatch.science.benefit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;
import org.foragewatch.science.linking.Predator;
import org.foragewatch.science.production.Fit;
import org.foragewatch.science.production.Streams;
import org.foragewatch.science.production.Symmetric3;

/** A row of the table of gains: the final size with more prey over the final size without, minus 1. */
record Gain(
        @Column(title = "Predator", about = "The id of the predator population.", as = As.STOCK)
        String stock,

        @Column(title = "Name", about = "The predator's common name, else its name, else its id.")
        String name,

        @Column(
                title = "Change in prey",
                about = "The change of primary prey, as a fraction of its recent mean.",
                as = As.PERCENT)
        double preyChange,

        @Column(
                title = "Change in the predator's size",
                about =
                        "The projected size at the horizon with that change of prey, over the size without it, minus 1.",
                as = As.PERCENT)
        double gain,

        @Column(
                title = "90% interval from",
                about = "The 5% quantile of the gain over draws of the fitted parameters.",
                as = As.PERCENT)
        double gainLow,

        @Column(
                title = "90% interval to",
                about = "The 95% quantile of the gain over draws of the fitted parameters.",
                as = As.PERCENT)
        double gainHigh,

        @Column(
                title = "Prey capped",
                about =
                        "Whether the change asks for more prey than the window ever saw, so that the largest level seen was used.")
        boolean capped,

        @Column(
                title = "Verdict",
                about =
                        "A gain or a loss if the interval excludes 0 and the change is at least 0.1%, negligible if the whole interval is within 0.1% of 0, and otherwise uncertain.")
        Verdict verdict) {

    /** What the interval allows one to say. */
    enum Verdict {
        GAIN,
        LOSS,
        NEGLIGIBLE,
        UNCERTAIN;

        /** A predator at its capacity changes by parts in a billion, with a sure sign that means nothing. */
        private static final double LEAST_CHANGE = 0.001;

        static Verdict of(double gain, double low, double high) {
            if (low > 0 && gain >= LEAST_CHANGE) {
                return GAIN;
            }
            if (high < 0 && gain <= -LEAST_CHANGE) {
                return LOSS;
            }
            return low > -LEAST_CHANGE && high < LEAST_CHANGE ? NEGLIGIBLE : UNCERTAIN;
        }
    }

    /** One population's gain at each change of prey; none if its theta is unidentifiable. */
    static List<Gain> of(StartingPoint start, double shape, Fit fit, BenefitSettings settings) {
        Symmetric3 covariance = fit.covariance();
        if (covariance == null) {
            return List.of();
        }
        Predator predator = start.predator();
        SizeForecast forecast = new SizeForecast(shape, start.startSize(), start.exploitation(), settings.horizon());
        double ceiling = start.largestPreyScore();
        double unchanged = start.preyScore(0);
        Parameters estimate = new Parameters(Math.log(fit.capacity()), Math.log(fit.rate()), fit.theta());
        SplittableRandom random =
                Streams.of(settings.seed(), predator.id(), "benefit").get(0);
        List<Parameters> draws = Stream.generate(() -> estimate.plus(
                        covariance.correlate(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())))
                .limit(settings.draws())
                .toList();
        List<Gain> gains = new ArrayList<>();
        for (double change : settings.preyChanges()) {
            double changed = Math.min(ceiling, start.preyScore(change));
            Percentile spread = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
            spread.setData(draws.stream()
                    .mapToDouble(draw -> draw.gain(forecast, unchanged, changed))
                    .toArray());
            double gain = estimate.gain(forecast, unchanged, changed);
            double low = spread.evaluate(5);
            double high = spread.evaluate(95);
            gains.add(new Gain(
                    predator.id(),
                    predator.name(),
                    change,
                    gain,
                    low,
                    high,
                    start.preyScore(change) > ceiling,
                    Verdict.of(gain, low, high)));
        }
        return List.copyOf(gains);
    }

    private record Parameters(double logCapacity, double logRate, double theta) {

        Parameters plus(double[] deviation) {
            return new Parameters(logCapacity + deviation[0], logRate + deviation[1], theta + deviation[2]);
        }

        double gain(SizeForecast forecast, double unchanged, double changed) {
            return Math.expm1(forecast.logFinalSize(logCapacity, logRate + theta * changed)
                    - forecast.logFinalSize(logCapacity, logRate + theta * unchanged));
        }
    }
}
