package org.foragewatch.benchmarks;

import java.util.List;
import org.foragewatch.science.production.Fit;

/**
 * Where one fit ended.
 *
 * @param effects one for a fixed effect, one for each population under random effects, and none for a base model
 */
record Optimum(double nll, List<Effect> effects) {

    /** A theta, whose standard error is NaN if it is unidentifiable. */
    record Effect(double theta, double standardError) {}

    static Optimum of(Fit fit) {
        return new Optimum(fit.nll(), List.of(new Effect(fit.theta(), fit.thetaSe())));
    }

    /** From rows with the columns {@code theta} and {@code theta_se}. */
    static Optimum of(double nll, List<Row> rows) {
        return new Optimum(
                nll,
                rows.stream()
                        .map(row -> new Effect(row.number("theta"), row.number("theta_se")))
                        .filter(effect -> !Double.isNaN(effect.theta))
                        .toList());
    }

    static Optimum of(Row row) {
        return of(row.number("nll"), List.of(row));
    }
}
