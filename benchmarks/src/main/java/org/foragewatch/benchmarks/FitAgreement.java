package org.foragewatch.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.foragewatch.science.support.Phrases;

/**
 * Holds a peer's fits against ForageWatch's. A local optimiser may stop at a worse optimum, which is counted. It must
 * never find a better one, nor other estimates at the same one.
 */
final class FitAgreement {

    private static final double THETA_ABSOLUTE = 0.002;
    private static final double THETA_RELATIVE = 0.01;

    /** A fault in the estimates would show in far more fits than one in this many. */
    private static final int FITS_PER_NEAR_MISS = 200;

    private final String peer;
    private final List<String> nearMisses = new ArrayList<>();
    private int same;
    private int worse;

    /** How far the objectives of the same optimum may differ, and its standard errors as a fraction. */
    record Tolerance(double nll, double standardError) {
        static final Tolerance ONE_POPULATION = new Tolerance(1e-4, 0.02);
        static final Tolerance RANDOM_EFFECTS = new Tolerance(0.01, 0.05);
    }

    FitAgreement(String peer) {
        this.peer = peer;
    }

    void add(String fit, Optimum ours, Optimum theirs, Tolerance tolerance) {
        BenchmarkException.require(Double.isFinite(ours.nll()), "ForageWatch has no likelihood for " + fit);
        double excess = theirs.nll() - ours.nll();
        if (excess < -tolerance.nll) {
            throw new BenchmarkException("%s found a better optimum of %s: an nll of %s against %s"
                    .formatted(peer, fit, theirs.nll(), ours.nll()));
        }
        if (excess > tolerance.nll || Double.isNaN(excess)) {
            worse++;
            return;
        }
        BenchmarkException.require(
                theirs.effects().size() == ours.effects().size(), peer + " has another number of effects in " + fit);
        for (int i = 0; i < ours.effects().size(); i++) {
            Optimum.Effect our = ours.effects().get(i);
            Optimum.Effect their = theirs.effects().get(i);
            if (!agree(our, their, tolerance)) {
                String dispute =
                        "At the same optimum of %s, %s has %s and ForageWatch %s".formatted(fit, peer, their, our);
                // On a flat ridge, stopping a hair short of one population's optimum can move its standard error.
                BenchmarkException.require(excess > 0 && ours.effects().size() == 1, dispute);
                nearMisses.add(dispute);
                worse++;
                return;
            }
        }
        same++;
    }

    /** ForageWatch reports no effect that is unidentifiable, so there is then none to dispute. */
    private static boolean agree(Optimum.Effect ours, Optimum.Effect theirs, Tolerance tolerance) {
        return Double.isNaN(ours.standardError())
                || (Math.abs(theirs.theta() - ours.theta())
                                <= Math.max(THETA_ABSOLUTE, THETA_RELATIVE * Math.abs(ours.theta()))
                        && Math.abs(theirs.standardError() / ours.standardError() - 1) <= tolerance.standardError);
    }

    /** Throws if near misses are not rare, or if most fits were worse, as they would be for another model. */
    String verdict() {
        if (nearMisses.size() * FITS_PER_NEAR_MISS > same) {
            throw new BenchmarkException(nearMisses.get(0));
        }
        BenchmarkException.require(
                same > worse,
                peer + " reached ForageWatch's optimum in only " + same + " of " + (same + worse) + " fits");
        return String.format(
                Locale.ROOT, "the same in %s, and the peer's is worse in %,d", Phrases.count(same, "fit"), worse);
    }
}
