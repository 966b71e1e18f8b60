package org.foragewatch.science.decline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.foragewatch.science.decline.Regressions.Term;
import org.foragewatch.science.support.Selection;
import org.jspecify.annotations.Nullable;

/** The tables of {@code decline}. */
final class Rows {

    private Rows() {}

    record Window(
            String stock,
            int years,
            int start,
            int period,
            double biomassRatio,
            double predatorRate,
            double forageRate,
            boolean included,
            double cooksDistance,
            double predatorSize,
            double forageSize,
            @Nullable Boolean predatorExceedsForage,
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
            String stock,
            int year,
            double relativeSize,
            double relativeSmoothed,
            double predatorRate,
            double forageRate,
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
            Regressions.Model model,
            int n,
            double bIntercept,
            double bPredator,
            double bForage,
            double bInteraction,
            double seIntercept,
            double sePredator,
            double seForage,
            double seInteraction,
            double pIntercept,
            double pPredator,
            double pForage,
            double pInteraction,
            double adjR2,
            double aic,
            double deltaAic,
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
            DeclineSettings.Method method,
            int shortest,
            int longest,
            int n,
            Regressions.@Nullable Model bestModel,
            double adjR2) {}
}
