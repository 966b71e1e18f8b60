package org.foragewatch.science.production;

import static org.foragewatch.science.production.PellaTomlinson.FREE_CAPACITY;

import org.foragewatch.science.support.Exponential;

/**
 * The best r and K for one theta.
 *
 * <p>With {@code v = B exp(theta x)}, {@code h = (1 - B^p) / p}, the offset {@code c = (K^p - 1) / p} and the scale
 * {@code s = r / K^p}, mean production is {@code s v (h + c)}: a weighted straight line in h. {@link RegressionSums} then give the
 * squared error of any r and K. In the line's two coefficients, the bounds on r and K enclose a quadrilateral,
 * so the unpenalised optimum is inside it or on an edge, and each case has a closed form.
 *
 * <p>A <em>score</em> is the squared error times {@code exp(2 penalty / n)}. It orders fits as the objective does.
 */
final class CurveSolver implements Descent.Objective {

    private static final double LEAST_RATE = Math.exp(PellaTomlinson.LEAST_LOG_RATE);
    private static final double GREATEST_RATE = Math.exp(PellaTomlinson.GREATEST_LOG_RATE);
    private static final double[] PENALISED_CAPACITIES = {
        FREE_CAPACITY,
        5.5,
        6.2,
        7,
        8,
        9.5,
        11.5,
        14,
        18,
        24,
        33,
        48,
        75,
        150,
        Math.exp(PellaTomlinson.LOG_CAPACITY_BOUND)
    };
    private static final int LAST = PENALISED_CAPACITIES.length - 1;

    private final PellaTomlinson model;
    private final double shape;
    private final int years;
    private final double leastOffset;
    private final double[] offsets = new double[LAST + 1];
    private final double[] inflations = new double[LAST + 1];
    private final double[] scores = new double[LAST + 1];

    private RegressionSums sums = new RegressionSums();
    private double offset;
    private double scale;
    private double error;
    private double inflation;
    private double trialCapacity;

    CurveSolver(PellaTomlinson model, int years) {
        this.model = model;
        this.years = years;
        shape = model.shape();
        leastOffset = -model.growthPerHead(Math.exp(-PellaTomlinson.LOG_CAPACITY_BOUND));
        for (int i = 0; i <= LAST; i++) {
            offsets[i] = -model.growthPerHead(PENALISED_CAPACITIES[i]);
            inflations[i] = inflationAt(PENALISED_CAPACITIES[i]);
        }
    }

    /**
     * Finds the best curve and returns its score.
     *
     * @param tolerance of a penalised K, the only thing that is searched for
     */
    double solve(RegressionSums atTheta, double tolerance) {
        sums = atTheta;
        inflation = 1;
        double freeScale = sums.growthByProduction / sums.growthSquares;
        double freeOffset = sums.weightByProduction / (sums.weightSquares * freeScale) - sums.meanGrowth;
        double freeRate = freeScale * (1 + shape * freeOffset);
        if (freeOffset >= leastOffset
                && freeOffset <= offsets[0]
                && freeRate >= LEAST_RATE
                && freeRate <= GREATEST_RATE) {
            return errorAt(freeOffset);
        }
        double slowest = offsetAtRate(LEAST_RATE);
        double fastest = offsetAtRate(GREATEST_RATE);
        double unpenalised = bestUpTo(offsets[0], freeOffset, slowest, fastest);
        double unpenalisedOffset = offset;
        double least = bestUpTo(offsets[LAST], freeOffset, slowest, fastest);
        return least < unpenalised && offset > offsets[0]
                ? searchPenalised(least, unpenalised, unpenalisedOffset, tolerance)
                : errorAt(unpenalisedOffset);
    }

    /** The best offset when r is held at that rate. */
    private double offsetAtRate(double rate) {
        double lever = sums.meanGrowth - 1 / shape;
        double best = (sums.growthByProduction + lever * (sums.weightByProduction - sums.weightSquares * rate / shape))
                / (sums.growthSquares + lever * lever * sums.weightSquares);
        return best > 0 ? (rate / best - 1) / shape : Double.POSITIVE_INFINITY;
    }

    /** The least error with no penalty among offsets up to the limit: at either end, or at one of three candidates. */
    private double bestUpTo(double limit, double first, double second, double third) {
        errorAt(leastOffset);
        keepIfBetter(limit, limit);
        keepIfBetter(first, limit);
        keepIfBetter(second, limit);
        keepIfBetter(third, limit);
        return error;
    }

    private void keepIfBetter(double candidate, double limit) {
        if (candidate > leastOffset && candidate <= limit) {
            double keptOffset = offset;
            double keptScale = scale;
            double keptError = error;
            if (!(errorAt(candidate) < keptError)) {
                offset = keptOffset;
                scale = keptScale;
                error = keptError;
            }
        }
    }

    private double searchPenalised(double leastError, double unpenalised, double unpenalisedOffset, double tolerance) {
        int best = 0;
        for (int i = 0; i <= LAST; i++) {
            scores[i] = errorAt(offsets[i]) * inflations[i];
            best = scores[i] < scores[best] ? i : best;
            if (i >= 2 && i > best && leastError * inflations[i] > scores[best]) {
                break;
            }
        }
        double[] k = PENALISED_CAPACITIES;
        int middle = Math.max(1, Math.min(LAST - 1, best));
        double curvature = Descent.curvature(
                k[middle - 1], scores[middle - 1], k[middle], scores[middle], k[middle + 1], scores[middle + 1]);
        Descent.minimise(this, k[middle - 1], k[middle + 1], k[best], curvature, tolerance);
        if (error * inflation < unpenalised) {
            return error * inflation;
        }
        inflation = 1;
        return errorAt(unpenalisedOffset);
    }

    /** Moves to that offset with its best scale, and returns the squared error. */
    private double errorAt(double trial) {
        double centred = trial + sums.meanGrowth;
        double cross = sums.growthByProduction + centred * sums.weightByProduction;
        double square = sums.growthSquares + centred * centred * sums.weightSquares;
        double capacityPower = 1 + shape * trial;
        offset = trial;
        scale = cross / square;
        if (!(scale * capacityPower >= LEAST_RATE)) {
            scale = LEAST_RATE / capacityPower;
        } else if (scale * capacityPower > GREATEST_RATE) {
            scale = GREATEST_RATE / capacityPower;
        }
        double squares = sums.productionSquares - scale * (2 * cross - scale * square);
        error = (squares > 0 ? squares : 0) + years * PellaTomlinson.VARIANCE_FLOOR;
        return error;
    }

    /** The score at a capacity. */
    @Override
    public double valueAt(double capacity) {
        trialCapacity = capacity;
        inflation = inflationAt(capacity);
        return errorAt(-model.growthPerHead(capacity)) * inflation;
    }

    @Override
    public double slope() {
        double centred = offset + sums.meanGrowth;
        double alongV = sums.weightByProduction - scale * centred * sums.weightSquares;
        // Zero unless r is on a bound.
        double alongMean = sums.growthByProduction - scale * sums.growthSquares + centred * alongV;
        double errorSlope = -2 * scale * (alongV * (1 + shape * offset) - shape * alongMean) / trialCapacity;
        return inflation * (errorSlope + 2 * error * model.penaltySlope(trialCapacity) / years);
    }

    private double inflationAt(double capacity) {
        return Exponential.of(2 * model.penalty(capacity) / years);
    }

    /** The best curve's mean production for one year's v and h. */
    double mean(double v, double h) {
        return scale * v * (h + offset);
    }

    double rate() {
        return scale * (1 + shape * offset);
    }

    double capacity() {
        return Math.exp(Math.log1p(shape * offset) / shape);
    }

    /** The derivative of {@link #mean} in ln K, at a fixed r. */
    double meanByLogCapacity(double v, double h) {
        return scale * v * (1 - shape * h);
    }

    /** What the penalty multiplies the best curve's squared error by. */
    double inflation() {
        return inflation;
    }
}
