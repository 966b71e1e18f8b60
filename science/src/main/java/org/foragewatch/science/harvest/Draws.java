package org.foragewatch.science.harvest;

import java.util.SplittableRandom;
import org.foragewatch.science.production.Streams;

/**
 * The true parameters of a prey in each run, one array for each parameter so that a loop over runs is vectorised.
 *
 * @param decay with {@code crowding}, the run's {@link Growth}
 * @param lastResidual the residual of the last fitted year, which the first simulated year follows
 * @param recentResidual the mean residual of the last fitted years
 */
record Draws(
        double[] decay,
        double[] crowding,
        double[] rho,
        double[] sigma,
        double[] lastResidual,
        double[] recentResidual) {

    private Draws(int runs) {
        this(
                new double[runs],
                new double[runs],
                new double[runs],
                new double[runs],
                new double[runs],
                new double[runs]);
    }

    /** A cell of the grid for each run, drawn by its weight. */
    static Draws fromPosterior(PreyModel prey, int runs, long seed) {
        Draws draws = new Draws(runs);
        Grid grid = new Grid(prey.years());
        Streams streams = Streams.of(seed, prey.stock(), "harvest-parameters");
        for (int run = 0; run < runs; run++) {
            SplittableRandom random = streams.get(run);
            // From (0, 1], since a share of 0 would be reached by a first cell of no weight.
            Grid.Cells cells = grid.cellsOf(prey.posterior().curves().quantile(1 - random.nextDouble()));
            int cell = Weights.ofLogarithms(cells.logWeights()).quantile(1 - random.nextDouble());
            double[] residuals = cells.residuals();
            draws.decay[run] = cells.growth().decay();
            draws.crowding[run] = cells.growth().crowding();
            draws.rho[run] = Grid.rho(cell);
            draws.sigma[run] = cells.sigmas()[cell];
            draws.lastResidual[run] = residuals[residuals.length - 1];
            draws.recentResidual[run] = FittedYears.meanOfLast(FittedYears.PRODUCTIVITY_YEARS, residuals);
        }
        return draws;
    }

    /** One run at the estimates. With neither noise nor autocorrelation, its residual is always the mean. */
    static Draws atEstimates(PreyModel prey) {
        Draws draws = new Draws(1);
        Growth growth = prey.posterior().growth();
        draws.decay[0] = growth.decay();
        draws.crowding[0] = growth.crowding();
        draws.recentResidual[0] = prey.recentResidual();
        return draws;
    }

    int runs() {
        return decay.length;
    }
}
