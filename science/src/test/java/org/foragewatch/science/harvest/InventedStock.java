package org.foragewatch.science.harvest;

import java.util.Random;
import java.util.stream.IntStream;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.linking.Study;

/** Forty years of a forage stock that follows the model, with a capacity of 1000 t, and was fished down and back up. */
record InventedStock(double[] sizes, double[] catches) {

    static final int FIRST_YEAR = 1980;
    private static final int YEARS = 40;

    static InventedStock of(long seed) {
        Random random = new Random(seed);
        double[] sizes = new double[YEARS + 1];
        double[] catches = new double[YEARS];
        sizes[0] = 900;
        for (int t = 0; t < YEARS; t++) {
            double available = Growth.of(1000, 0.9).from(sizes[t]) * Math.exp(0.15 * random.nextGaussian());
            catches[t] = available * (0.1 + 0.35 * Math.sin(Math.PI * t / YEARS));
            sizes[t + 1] = available - catches[t];
        }
        return new InventedStock(sizes, catches);
    }

    static PreyModel model(long seed) {
        InventedStock stock = of(seed);
        FittedYears years = FittedYears.of(series(Metric.SSB, stock.sizes), series(Metric.CATCH, stock.catches));
        return new PreyModel(
                "prey", years, Posterior.of(years), years.fishingRate(5), new Limit(200, Limit.Source.SETTING));
    }

    private static Series series(Metric metric, double[] values) {
        int[] years = IntStream.range(FIRST_YEAR, FIRST_YEAR + values.length).toArray();
        return new Series("prey", metric, Series.TONNES, null, years, values);
    }

    Study addTo(Study study, String id) {
        return study.series(id, Metric.SSB, Series.TONNES, FIRST_YEAR, sizes)
                .series(id, Metric.CATCH, Series.TONNES, FIRST_YEAR, catches);
    }

    /** The counts of a predator whose yearly growth rises by {@code effect} for each 200 t more of this stock. */
    double[] predator(double effect, long seed) {
        Random random = new Random(seed);
        double[] counts = new double[sizes.length];
        counts[0] = 4000;
        for (int t = 1; t < counts.length; t++) {
            double growth = 0.3 * (1 - Math.pow(counts[t - 1] / 10_000, 0.55)) + effect * (sizes[t - 1] - 600) / 200;
            counts[t] = counts[t - 1] * (1 + growth + 0.02 * random.nextGaussian());
        }
        return counts;
    }
}
