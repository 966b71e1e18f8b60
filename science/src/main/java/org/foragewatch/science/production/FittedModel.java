package org.foragewatch.science.production;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of the ten models, fitted.
 *
 * @param covariate null for a base model
 * @param baseNll the total of the base on the same populations and years
 * @param mu NaN unless effects are random, as are {@code muSe} and {@code tau}
 */
record FittedModel(
        String name,
        @Nullable Covariate covariate,
        List<Subject> subjects,
        List<PopulationRow> rows,
        int observations,
        int parameters,
        double baseNll,
        double mu,
        double muSe,
        double tau,
        boolean converged) {

    static final int BASE_PARAMETERS = 3;

    record PopulationRow(
            String model,
            String stock,
            String name,
            double r,
            double capacity,
            double sigma,
            double theta,
            double thetaSe,
            @Nullable Influence influence,
            double nll,
            boolean penalised,
            double shape,
            double largestSize,
            String unit) {

        /** A base model's row has a {@code theta} of NaN. */
        static PopulationRow of(String model, Subject subject, double shape, Fit fit, double theta, double thetaSe) {
            return new PopulationRow(
                    model,
                    subject.predator().id(),
                    subject.predator().name(),
                    fit.rate(),
                    fit.capacity(),
                    fit.sigma(),
                    theta,
                    thetaSe,
                    Double.isNaN(theta) ? null : Influence.of(theta, thetaSe),
                    fit.nll(),
                    fit.capacity() > PellaTomlinson.FREE_CAPACITY + 1e-9,
                    shape,
                    subject.largestSize(),
                    subject.unit());
        }
    }

    record ModelRow(
            String model,
            int populations,
            int observations,
            int parameters,
            double nll,
            double aic,
            double aicMinusBase,
            @Nullable Integer positive,
            @Nullable Integer negative,
            double mu,
            double muSe,
            double tau,
            double deltaAic,
            double relativeLikelihood) {}

    double aic() {
        return 2 * nll() + 2.0 * parameters;
    }

    private double nll() {
        return rows.stream().mapToDouble(PopulationRow::nll).sum();
    }

    int count(Influence influence) {
        return (int) rows.stream().filter(row -> row.influence() == influence).count();
    }

    /** The best of these models that has the same observations. SST's are a subset of the rest's, so counts decide. */
    FittedModel bestAmong(List<FittedModel> models) {
        return models.stream()
                .filter(model -> model.observations == observations)
                .min(Comparator.comparingDouble(FittedModel::aic))
                .orElse(this);
    }

    ModelRow row(List<FittedModel> models) {
        double delta = aic() - bestAmong(models).aic();
        return new ModelRow(
                name,
                rows.size(),
                observations,
                parameters,
                nll(),
                aic(),
                aic() - (2 * baseNll + 2.0 * BASE_PARAMETERS * rows.size()),
                covariate == null ? null : count(Influence.POSITIVE),
                covariate == null ? null : count(Influence.NEGATIVE),
                mu,
                muSe,
                tau,
                delta,
                Math.exp(-delta / 2));
    }
}
