package org.foragewatch.science.production;

import static java.lang.Double.NaN;
import static org.foragewatch.science.production.FittedModel.BASE_PARAMETERS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.production.FittedModel.PopulationRow;

/**
 * Those of the ten models that the data allow: the bases, then fixed effects, then random effects.
 *
 * @param base the one of the base models whose shape serves the rest
 */
record ModelSet(List<FittedModel> models, FittedModel base) {

    static ModelSet fit(List<Subject> subjects, Execution execution) {
        Fits fits = new Fits(execution);
        List<List<Fit>> byShape = Fits.SHAPES.stream()
                .map(shape -> execution.<Subject, Fit>map(subjects, one -> fits.base(one.model(shape), one.window())))
                .toList();
        int best = Fits.lowestTotal(byShape);
        double shape = Fits.SHAPES.get(best);
        List<FittedModel> models = new ArrayList<>();
        for (int i = 0; i < byShape.size(); i++) {
            models.add(base(subjects, Fits.SHAPES.get(i), byShape.get(i), Fits.total(byShape.get(best))));
        }
        execution.progress(0.1);

        List<WithCovariate> groups = Stream.of(Covariate.values())
                .map(covariate -> WithCovariate.fit(covariate, subjects, shape, fits))
                .filter(group -> !group.subjects.isEmpty())
                .toList();
        groups.forEach(group -> models.add(group.fixedEffects()));
        for (int i = 0; i < groups.size(); i++) {
            double done = 0.2 + 0.8 * i / groups.size();
            if (groups.get(i).subjects.size() >= RandomEffects.LEAST_POPULATIONS) {
                models.add(groups.get(i).randomEffects(execution, () -> execution.progress(done)));
            }
        }
        return new ModelSet(List.copyOf(models), models.get(best));
    }

    Optional<FittedModel> named(String name) {
        return models.stream().filter(model -> model.name().equals(name)).findFirst();
    }

    private static FittedModel base(List<Subject> subjects, double shape, List<Fit> fits, double baseNll) {
        String name = Fits.baseModel(shape);
        List<PopulationRow> rows = IntStream.range(0, subjects.size())
                .mapToObj(i -> PopulationRow.of(name, subjects.get(i), shape, fits.get(i), NaN, NaN))
                .toList();
        int observations =
                subjects.stream().mapToInt(one -> one.window().years().length).sum();
        return new FittedModel(
                name, null, subjects, rows, observations, BASE_PARAMETERS * rows.size(), baseNll, NaN, NaN, NaN, true);
    }

    /** The populations that have a covariate, each fitted with it and without it on the same years. */
    private record WithCovariate(
            Covariate covariate, double shape, List<Subject> subjects, List<RandomEffects.Input> separate) {

        static WithCovariate fit(Covariate covariate, List<Subject> all, double shape, Fits fits) {
            List<Subject> subjects = all.stream()
                    .filter(one -> one.samples().containsKey(covariate))
                    .toList();
            return new WithCovariate(
                    covariate, shape, subjects, fits.execution().map(subjects, subject -> {
                        PellaTomlinson model = subject.model(shape);
                        Sample sample = subject.sample(covariate);
                        return new RandomEffects.Input(
                                model, sample, fits.base(model, sample), fits.fixedEffect(covariate, model, sample));
                    }));
        }

        FittedModel fixedEffects() {
            List<RandomEffects.Effect> effects = separate.stream()
                    .map(one ->
                            new RandomEffects.Effect(one.fixed(), one.fixed().thetaSe()))
                    .toList();
            return model(
                    covariate.fixedModel(), subjects.size(), new RandomEffects.Estimates(NaN, NaN, NaN, true, effects));
        }

        FittedModel randomEffects(Execution execution, Runnable heartbeat) {
            String name = covariate.randomModel();
            Fingerprint inputs = Fingerprint.of(
                    Fits.VERSION,
                    separate.stream()
                            .map(one -> List.of(one.model(), one.sample()))
                            .toList());
            return model(
                    name, 2, execution.remember(name, inputs, () -> RandomEffects.fit(separate, execution, heartbeat)));
        }

        private FittedModel model(String name, int effectParameters, RandomEffects.Estimates estimates) {
            List<PopulationRow> rows = new ArrayList<>();
            for (int i = 0; i < subjects.size(); i++) {
                RandomEffects.Effect effect = estimates.effects().get(i);
                rows.add(PopulationRow.of(
                        name, subjects.get(i), shape, effect.fit(), effect.fit().theta(), effect.thetaSe()));
            }
            return new FittedModel(
                    name,
                    covariate,
                    subjects,
                    rows,
                    separate.stream()
                            .mapToInt(one -> one.sample().years().length)
                            .sum(),
                    BASE_PARAMETERS * rows.size() + effectParameters,
                    Fits.total(separate.stream().map(RandomEffects.Input::base).toList()),
                    estimates.mu(),
                    estimates.muSe(),
                    estimates.tau(),
                    estimates.converged());
        }
    }
}
