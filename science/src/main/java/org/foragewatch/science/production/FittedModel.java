package org.foragewatch.science.production;

import java.util.Comparator;
import java.util.List;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;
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
            @Column(title = "Model", about = "The model that this fit belongs to.")
            String model,

            @Column(title = "Predator", about = "The id of the predator population.", as = As.STOCK)
            String stock,

            @Column(title = "Name", about = "The predator's common name, else its name, else its id.")
            String name,

            @Column(
                    title = "Growth rate r",
                    unit = "per year",
                    about = "The intrinsic growth rate, with the covariate at its mean.")
            double r,

            @Column(
                    title = "Capacity K",
                    unit = "× largest size",
                    about =
                            "The carrying capacity as a multiple of largest_size, by which to multiply it for the series' own unit.")
            double capacity,

            @Column(
                    title = "Noise σ",
                    unit = "× largest size",
                    about = "The standard deviation of the yearly error in production.")
            double sigma,

            @Column(
                    title = "Effect θ",
                    about =
                            "One standard deviation more of the covariate multiplies production by exp(theta), which above capacity is a loss; an estimate of -5 or 5 is on its bound, and a base model leaves it blank.",
                    as = As.THETA)
            double theta,

            @Column(
                    title = "Standard error of θ",
                    about = "The standard error of theta; blank in a base model, and if theta is unidentifiable.")
            double thetaSe,

            @Column(
                    title = "Significance",
                    about =
                            "Positive or negative if theta is over 1.96 standard errors from 0, else none; unidentifiable if it has no standard error, and blank in a base model.")
            @Nullable
            Influence influence,

            @Column(
                    title = "Negative log-likelihood",
                    about = "This population's term of the model's total, with the penalty on K.")
            double nll,

            @Column(
                    title = "Capacity penalised",
                    about = "Whether K is above 4.999, where the penalty and not the data holds it in check.")
            boolean penalised,

            @Column(title = "Shape p", about = "The shape of the Pella-Tomlinson curve; 1 is Schaefer's.")
            double shape,

            @Column(
                    title = "Largest size",
                    about =
                            "The largest size in the window, in the predator's unit, by which size, production and catch were divided.")
            double largestSize,

            @Column(title = "Unit", about = "The unit of the predator's size series; empty if none was given.")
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
            @Column(
                    title = "Model",
                    about =
                            "A base model of one shape, or a covariate with an effect for each population (fixed) or drawn from one distribution (random).")
            String model,

            @Column(title = "Populations", about = "The number of predator populations fitted.")
            int populations,

            @Column(title = "Observations", about = "The number of population-years fitted.")
            int observations,

            @Column(
                    title = "Parameters",
                    about =
                            "Three for each population, plus one each for fixed effects or two in all for random effects.")
            int parameters,

            @Column(title = "Negative log-likelihood", about = "The total over populations, with the penalty on K.")
            double nll,

            @Column(
                    title = "AIC",
                    about =
                            "Twice nll plus twice the parameters; lower is better, among models with the same observations.")
            double aic,

            @Column(
                    title = "AIC against the base",
                    about = "The AIC minus that of the best base model on the same populations and years.")
            double aicMinusBase,

            @Column(
                    title = "Significantly positive",
                    about = "The populations whose theta is over 1.96 standard errors above 0; blank for a base model.")
            @Nullable
            Integer positive,

            @Column(
                    title = "Significantly negative",
                    about = "The populations whose theta is over 1.96 standard errors below 0; blank for a base model.")
            @Nullable
            Integer negative,

            @Column(
                    title = "Average effect μ",
                    about = "The mean of theta over populations; blank unless effects are random.")
            double mu,

            @Column(
                    title = "Standard error of μ",
                    about =
                            "The standard error of mu; blank unless effects are random and the likelihood is curved at its optimum.")
            double muSe,

            @Column(
                    title = "Spread of effects τ",
                    about =
                            "The standard deviation of theta between populations, 0 if none can be seen; blank unless effects are random.")
            double tau,

            @Column(
                    title = "AIC above the best",
                    about = "The AIC minus the lowest among the models with the same observations.")
            double deltaAic,

            @Column(
                    title = "Relative likelihood",
                    about =
                            "The support for this model against the best with the same observations, exp(-delta_aic / 2).")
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
