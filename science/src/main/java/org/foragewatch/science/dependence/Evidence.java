package org.foragewatch.science.dependence;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.analysis.Table;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.linking.Predator;
import org.foragewatch.science.production.Covariate;
import org.foragewatch.science.support.Phrases;

/** Turns what was found of each population into the finding. */
final class Evidence {

    private static final List<String> GROUPS = List.of("fish", "seabird", "mammal");

    private final List<Examined> populations;
    private final DependenceSettings settings;

    Evidence(List<Examined> populations, DependenceSettings settings) {
        this.populations = populations;
        this.settings = settings;
    }

    Result result() {
        List<Rows.OfForm> forms =
                populations.stream().flatMap(Evidence::formRows).toList();
        List<Rows.Comparison> comparison = Arrays.stream(Form.values())
                .map(form -> Rows.Comparison.of(form, forms))
                .toList();
        List<Rows.OfGroup> groups = GROUPS.stream().flatMap(this::groupRow).toList();
        Summary summary = new Summary(populations, settings);
        return new Result(
                summary.headline(),
                List.of(
                        new Table<>(
                                "verdicts",
                                Rows.OfPredator.class,
                                populations.stream().map(Evidence::verdictRow).toList()),
                        new Table<>(
                                "prey",
                                Rows.OfPrey.class,
                                populations.stream().flatMap(Evidence::preyRows).toList()),
                        new Table<>("forms", Rows.OfForm.class, forms),
                        new Table<>("comparison", Rows.Comparison.class, comparison),
                        new Table<>("groups", Rows.OfGroup.class, groups)),
                summary.notes(Rows.Comparison.of(Form.ADDITIVE, forms), !groups.isEmpty()),
                Stream.of(
                                populations.stream().flatMap(this::predatorConclusions),
                                groups.stream().map(this::groupConclusion),
                                populations.stream().flatMap(this::preyConclusions))
                        .flatMap(conclusions -> conclusions)
                        .toList());
    }

    private static Rows.OfPredator verdictRow(Examined one) {
        return new Rows.OfPredator(
                one.predator().id(), one.predator().name(), one.population().years(), one.effect());
    }

    private static Stream<Rows.OfPrey> preyRows(Examined one) {
        Predator predator = one.predator();
        return one.prey().stream()
                .map(prey -> new Rows.OfPrey(
                        predator.id(),
                        predator.name(),
                        prey.link().stock().id(),
                        prey.link().role(),
                        prey.effect()));
    }

    private static Stream<Rows.OfForm> formRows(Examined one) {
        Predator predator = one.predator();
        return one.forms().stream()
                .map(fit -> new Rows.OfForm(
                        predator.id(),
                        predator.name(),
                        fit.form(),
                        fit.estimate().tValue(),
                        fit.estimate().pValue(),
                        fit.hindcast()));
    }

    private Stream<Rows.OfGroup> groupRow(String group) {
        List<Effect> effects = members(group).map(Examined::effect).toList();
        if (effects.size() < Pooling.FEWEST) {
            return Stream.empty();
        }
        Pooling pooled = Pooling.of(effects);
        return Stream.of(
                new Rows.OfGroup(group, effects.size(), pooled.mean().judged(settings.smallestChange()), pooled.tau()));
    }

    private Stream<Examined> members(String group) {
        return populations.stream()
                .filter(one -> one.effect().fitted() && one.population().group().equals(group));
    }

    private Stream<Conclusion> predatorConclusions(Examined one) {
        Covariate covariate = settings.covariate();
        Predator predator = one.predator();
        Conclusion verdict = conclusion(
                covariate.label(),
                predator.id(),
                covariate.effectOn(predator),
                one.effect(),
                covariate.series(predator));
        return Stream.concat(predator.conclusions().stream(), Stream.of(verdict));
    }

    private Conclusion groupConclusion(Rows.OfGroup row) {
        Covariate covariate = settings.covariate();
        String members = row.group().equals("fish") ? "fish" : row.group() + "s";
        return conclusion(
                covariate.label() + "-" + row.group(),
                "",
                "the mean effect of %s on %s".formatted(covariate.words(), members),
                row.effect(),
                covariate.series(members(row.group()).map(Examined::predator)));
    }

    private Stream<Conclusion> preyConclusions(Examined one) {
        Predator predator = one.predator();
        return one.otherPrey()
                .map(prey -> conclusion(
                                "prey-alone",
                                predator.id(),
                                "the effect of %s alone on %s"
                                        .formatted(
                                                prey.link().stock().label(),
                                                predator.stock().label()),
                                prey.effect(),
                                settings.covariate().series(predator))
                        .withPrey(prey.link().stock().id()));
    }

    private Conclusion conclusion(String topic, String stock, String label, Effect effect, List<SeriesId> series) {
        return Conclusion.outcome(topic, stock, label, Phrases.label(effect.verdict()), series)
                .withEstimate(effect.effect(), settings.smallestChange());
    }
}
