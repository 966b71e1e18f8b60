package org.foragewatch.science.breeding;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.analysis.Table;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.linking.Predator;
import org.foragewatch.science.support.Phrases;

/** Turns the tests of the colonies, alone and pooled by prey, into the finding. */
record Evidence(List<Tested> colonies, List<Tested> pooled, BreedingSettings settings) {

    private static final double NOTABLE_DROP = 0.1;

    Result result() {
        Summary summary = new Summary(colonies, pooled, settings);
        return new Result(
                summary.headline(),
                List.of(
                        new Table<>("colonies", Rows.OfColony.class, colonyRows()),
                        new Table<>("pooled", Rows.Pooled.class, pooledRows()),
                        new Table<>(
                                "observations",
                                Rows.Observation.class,
                                tested(colonies).flatMap(Evidence::observations).toList())),
                summary.notes(),
                Stream.concat(
                                tested(colonies).flatMap(Evidence::colonyConclusions),
                                tested(pooled).map(Evidence::pooledConclusion))
                        .toList());
    }

    private static Stream<Tested> tested(List<Tested> table) {
        return table.stream().filter(row -> row.outcome().isTested());
    }

    private List<Rows.OfColony> colonyRows() {
        List<Rows.Test> tests = Tested.columnsOf(colonies);
        return IntStream.range(0, tests.size())
                .mapToObj(i -> {
                    Colony colony = colonies.get(i).colony();
                    return new Rows.OfColony(
                            colony.stock().id(), Predator.nameOf(colony.stock()), colony.preyIds(), tests.get(i));
                })
                .toList();
    }

    private List<Rows.Pooled> pooledRows() {
        List<Rows.Test> tests = Tested.columnsOf(pooled);
        return IntStream.range(0, tests.size())
                .mapToObj(i -> new Rows.Pooled(
                        pooled.get(i).colonies().size(), pooled.get(i).colony().preyIds(), tests.get(i)))
                .toList();
    }

    private static Stream<Rows.Observation> observations(Tested one) {
        Seasons seasons = one.colony().seasons().orElseThrow();
        return IntStream.range(0, seasons.count())
                .mapToObj(t -> new Rows.Observation(
                        one.colony().stock().id(),
                        seasons.years()[t],
                        seasons.share(t),
                        seasons.success()[t],
                        one.outcome().fitted().get(t)));
    }

    private static Stream<Conclusion> colonyConclusions(Tested one) {
        Stock stock = one.colony().stock();
        String label = "the drop in breeding success of %s when prey is scarce".formatted(one.label());
        return Stream.of(Conclusion.population(stock, one.series()), verdict(one, "drop", stock.id(), label));
    }

    private static Conclusion pooledConclusion(Tested one) {
        String label = "the drop in breeding success of %s when that prey is scarce".formatted(one.label());
        return verdict(one, "pooled-drop", "", label).withPrey(one.colony().preyIds());
    }

    private static Conclusion verdict(Tested one, String topic, String stock, String label) {
        Rows.Drop drop = one.outcome().drop();
        return Conclusion.outcome(topic, stock, label, Phrases.label(requireNonNull(drop.verdict())), one.series())
                .withEstimate(drop.drop(), NOTABLE_DROP);
    }
}
