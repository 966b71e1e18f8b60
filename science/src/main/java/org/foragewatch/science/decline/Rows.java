package org.foragewatch.science.decline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.foragewatch.science.decline.Regressions.Term;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;
import org.foragewatch.science.support.Selection;
import org.jspecify.annotations.Nullable;

/** The tables of {@code decline}. */
final class Rows {

    private Rows() {}

    record Window(
            @Column(title = "Predator", about = "The id of the predator population.", as = As.STOCK)
            String stock,

            @Column(
                    title = "Usable years",
                    about = "The years with its size, its fishing rate and the pooled rate of its prey.")
            int years,

            @Column(title = "First year", about = "The first year of its worst window.", as = As.YEAR)
            int start,

            @Column(title = "Length", unit = "years", about = "The years in that window, both ends counted.")
            int period,

            @Column(
                    title = "Size left",
                    about = "The window's last observed size over its first, whatever the method.",
                    as = As.PERCENT)
            double biomassRatio,

            @Column(
                    title = "Fishing of the predator",
                    about =
                            "The mean over the window of its exploitation rate, or else of 1 - exp(-fishing_mortality); u in the models.",
                    as = As.PERCENT)
            double predatorRate,

            @Column(
                    title = "Fishing of its prey",
                    about =
                            "The mean over the window of its prey's rates, read likewise and weighted by their sizes; w in the models.",
                    as = As.PERCENT)
            double forageRate,

            @Column(title = "In the models", about = "False for a predator in the setting exclude.")
            boolean included,

            @Column(
                    title = "Cook's distance",
                    about =
                            "Its influence on the interaction model; blank if it is excluded, if it alone fixes a coefficient, or without models.")
            double cooksDistance,

            @Column(
                    title = "Predator's size",
                    unit = "t",
                    about = "Its mean size over the window; blank unless that is in tonnes.")
            double predatorSize,

            @Column(
                    title = "Prey's size",
                    unit = "t",
                    about = "The mean over the window of its pooled prey's summed size.")
            double forageSize,

            @Column(
                    title = "Outweighs its prey",
                    about =
                            "Whether predator_size exceeds forage_size, so that these prey may be too few to feed it; blank where predator_size is.")
            @Nullable
            Boolean predatorExceedsForage,

            @Column(title = "Name", about = "The predator's common name, else its name, else its id.")
            String name) {

        static Window of(Predator predator, Declines.Window window, Optional<Regressions> regressions) {
            double size = predator.inTonnes() ? window.mean(Predator.Year::size) : Double.NaN;
            double forageSize = window.mean(Predator.Year::forageSize);
            double influence = regressions
                    .filter(fitted -> predator.included())
                    .map(fitted -> fitted.cooksDistance(window))
                    .orElse(Double.NaN);
            return new Window(
                    predator.stock().id(),
                    predator.years().size(),
                    window.start(),
                    window.period(),
                    window.biomassRatio(),
                    window.mean(Predator.Year::predatorRate),
                    window.mean(Predator.Year::forageRate),
                    predator.included(),
                    influence,
                    size,
                    forageSize,
                    predator.inTonnes() ? size > forageSize : null,
                    Selection.name(predator.stock()));
        }
    }

    record Year(
            @Column(title = "Predator", about = "The id of the predator population.", as = As.STOCK)
            String stock,

            @Column(title = "Year", about = "A usable year.", as = As.YEAR)
            int year,

            @Column(
                    title = "Size against its largest",
                    about = "Its size over its largest in a usable year.",
                    as = As.PERCENT)
            double relativeSize,

            @Column(
                    title = "Smoothed size",
                    about = "The smoothing spline's size, on the same scale, whatever the method.",
                    as = As.PERCENT)
            double relativeSmoothed,

            @Column(
                    title = "Fishing of the predator",
                    about = "Its exploitation rate in that year, or else 1 - exp(-fishing_mortality).",
                    as = As.PERCENT)
            double predatorRate,

            @Column(
                    title = "Fishing of its prey",
                    about = "Its prey's rates in that year, read likewise and weighted by their sizes.",
                    as = As.PERCENT)
            double forageRate,

            @Column(title = "In the worst window", about = "Whether the year lies in its worst window.")
            boolean inWindow) {

        static List<Year> of(Declines declines, Declines.Window window) {
            List<Predator.Year> years = declines.predator().years();
            double largest =
                    years.stream().mapToDouble(Predator.Year::size).max().orElseThrow();
            List<Year> rows = new ArrayList<>();
            for (int i = 0; i < years.size(); i++) {
                Predator.Year year = years.get(i);
                rows.add(new Year(
                        declines.predator().stock().id(),
                        year.year(),
                        year.size() / largest,
                        declines.smoothed()[i] / largest,
                        year.predatorRate(),
                        year.forageRate(),
                        window.holds(year.year())));
            }
            return rows;
        }
    }

    record Model(
            @Column(
                    title = "Model",
                    about =
                            "The terms beside the intercept: u (simple), u and w (additive), or these and their product (interaction).")
            Regressions.Model model,

            @Column(title = "Predators", about = "The number of predators in the regression.")
            int n,

            @Column(title = "Intercept", about = "In the regression of ln biomass_ratio, the intercept.")
            double bIntercept,

            @Column(
                    title = "Predator fishing",
                    about = "In the regression of ln biomass_ratio, the coefficient of the predator's rate u.")
            double bPredator,

            @Column(
                    title = "Prey fishing",
                    about =
                            "In the regression of ln biomass_ratio, the coefficient of the prey's rate w; blank in the simple model.")
            double bForage,

            @Column(
                    title = "Interaction",
                    about =
                            "In the regression of ln biomass_ratio, the coefficient of the product u w; blank except in the interaction model.")
            double bInteraction,

            @Column(title = "Standard error, intercept", about = "The standard error of the intercept.")
            double seIntercept,

            @Column(
                    title = "Standard error, predator fishing",
                    about = "The standard error of the coefficient of the predator's rate u.")
            double sePredator,

            @Column(
                    title = "Standard error, prey fishing",
                    about = "The standard error of the coefficient of the prey's rate w; blank in the simple model.")
            double seForage,

            @Column(
                    title = "Standard error, interaction",
                    about =
                            "The standard error of the coefficient of the product u w; blank except in the interaction model.")
            double seInteraction,

            @Column(
                    title = "p-value, intercept",
                    about = "The two-sided t test of the intercept against 0.",
                    as = As.PROBABILITY)
            double pIntercept,

            @Column(
                    title = "p-value, predator fishing",
                    about = "The two-sided t test of the coefficient of the predator's rate u against 0.",
                    as = As.PROBABILITY)
            double pPredator,

            @Column(
                    title = "p-value, prey fishing",
                    about =
                            "The two-sided t test of the coefficient of the prey's rate w against 0; blank in the simple model.",
                    as = As.PROBABILITY)
            double pForage,

            @Column(
                    title = "p-value, interaction",
                    about =
                            "The two-sided t test of the coefficient of the product u w against 0; blank except in the interaction model.",
                    as = As.PROBABILITY)
            double pInteraction,

            @Column(title = "Adjusted r²", about = "The share of variance explained, allowing for the number of terms.")
            double adjR2,

            @Column(title = "AIC", about = "For q coefficients, n ln(2 pi RSS / n) + n + 2 (q + 1); lower is better.")
            double aic,

            @Column(title = "AIC above the lowest", about = "The AIC minus the lowest of the three.")
            double deltaAic,

            @Column(
                    title = "Best",
                    about = "Whether it is the largest model whose AIC is more than 2 below that of every smaller one.")
            boolean best) {

        static List<Model> of(Regressions regressions) {
            double lowest = regressions.fits().stream()
                    .mapToDouble(Regressions.Fit::aic)
                    .min()
                    .orElseThrow();
            return regressions.fits().stream()
                    .map(fit -> new Model(
                            fit.model(),
                            fit.n(),
                            fit.estimate(Term.INTERCEPT),
                            fit.estimate(Term.PREDATOR),
                            fit.estimate(Term.FORAGE),
                            fit.estimate(Term.INTERACTION),
                            fit.error(Term.INTERCEPT),
                            fit.error(Term.PREDATOR),
                            fit.error(Term.FORAGE),
                            fit.error(Term.INTERACTION),
                            fit.pValue(Term.INTERCEPT),
                            fit.pValue(Term.PREDATOR),
                            fit.pValue(Term.FORAGE),
                            fit.pValue(Term.INTERACTION),
                            fit.adjustedR2(),
                            fit.aic(),
                            fit.aic() - lowest,
                            fit.model() == regressions.best().model()))
                    .toList();
        }
    }

    record Sensitivity(
            @Column(
                    title = "Method",
                    about =
                            "How a window is scored: by its last size over its first, by its slope, or by that ratio after smoothing.")
            DeclineSettings.Method method,

            @Column(title = "Shortest window", unit = "years", about = "The fewest years in a window, from 5 to 14.")
            int shortest,

            @Column(
                    title = "Longest window",
                    unit = "years",
                    about = "The most years in a window, from 8 to 19 and above shortest.")
            int longest,

            @Column(title = "Predators", about = "The included predators that have such a window.")
            int n,

            @Column(
                    title = "Best model",
                    about =
                            "The best model under this definition; blank with under six predators, or rates that cannot separate the terms.")
            Regressions.@Nullable Model bestModel,

            @Column(title = "Adjusted r²", about = "The adjusted r² of that model; blank if there is none.")
            double adjR2) {}
}
