package org.foragewatch.science.community;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.science.support.Progress;

/** One pair of fishing mortalities, followed year by year from each start. */
record Scenario(
        Fishing fishing,
        Outcome outcome,
        boolean rebuildsOnceRare,
        List<Rows.ScenarioMeans> means,
        List<Rows.Year> trajectory) {

    static Scenario of(Fishing fishing, CommunitySettings.Model model, Progress progress) {
        Simulation abundant = new Simulation(Start.ABUNDANT.state(), fishing, model);
        Simulation rare = new Simulation(Start.RARE.state(), fishing, model);
        Simulation.runTogether(abundant, rare, progress);
        Run fromAbundant = abundant.summary();
        Run fromRare = rare.summary();
        Outcome outcome = Outcome.of(fromAbundant, fromRare);
        return new Scenario(
                fishing,
                outcome,
                fromRare.rebuilt(model),
                List.of(
                        new Rows.ScenarioMeans(Start.ABUNDANT, fromAbundant, outcome),
                        new Rows.ScenarioMeans(Start.RARE, fromRare, outcome)),
                Stream.concat(years(Start.ABUNDANT, abundant), years(Start.RARE, rare))
                        .toList());
    }

    private static Stream<Rows.Year> years(Start start, Simulation run) {
        List<State> states = run.trajectory();
        return IntStream.range(0, states.size()).mapToObj(year -> Rows.Year.of(start, year, states.get(year)));
    }
}
