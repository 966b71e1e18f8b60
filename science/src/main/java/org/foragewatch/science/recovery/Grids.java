package org.foragewatch.science.recovery;

import static java.lang.Double.NaN;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.support.Progress;

/** The model at other parameters than the scenario's. Neither table depends on the scenario's harvest. */
final class Grids {

    private Grids() {}

    /** Equilibria under 20 pairs of harvests, with prey that grows five times as fast, and with twice the other prey. */
    static List<Rows.Stability> stability(Model base) {
        return Stream.of(1, 5)
                .flatMap(faster -> Stream.of(1, 2)
                        .map(richer -> new Model(
                                faster * base.rx(),
                                base.kx(),
                                base.kp(),
                                base.ax(),
                                base.ay(),
                                richer * base.y(),
                                base.c(),
                                base.dp())))
                .distinct()
                .flatMap(model -> IntStream.rangeClosed(0, 4)
                        .boxed()
                        .flatMap(prey -> IntStream.rangeClosed(0, 3)
                                .mapToObj(
                                        predator -> Rows.Stability.of(model, new Harvest(prey / 5.0, predator / 5.0)))))
                .toList();
    }

    /** The three strategies from each depletion, for each growth rate of the prey and attack rate of the predator. */
    static List<Rows.Cell> sensitivity(
            Model base,
            RecoverySettings.Grid grid,
            RecoverySettings.Rules rules,
            Execution execution,
            Progress progress) {
        List<Case> cases = new ArrayList<>();
        for (double depletion : grid.depletionLevels()) {
            for (double growth : grid.r_x_values()) {
                for (double attack : grid.attackValues()) {
                    cases.add(new Case(
                            depletion,
                            new Model(growth, base.kx(), base.kp(), attack, attack, base.y(), base.c(), base.dp())));
                }
            }
        }
        return List.copyOf(execution.map(cases, each -> {
            progress.advance(Strategy.values().length * Rebuilding.SECONDS);
            progress.report();
            return each.cell(rules, progress);
        }));
    }

    private record Case(double depletion, Model model) {

        /** Harvests both species just enough to hold them at the same fraction of their unexploited sizes. */
        Rows.Cell cell(RecoverySettings.Rules rules, Progress progress) {
            Model.Equilibrium unexploited = model.equilibrium(Harvest.NONE);
            double growth = model.g(depletion * unexploited.prey());
            if (!unexploited.coexists() || growth <= 0) {
                return new Rows.Cell(
                        depletion,
                        model.rx(),
                        model.ax(),
                        Status.NO_COEXISTENCE,
                        NaN,
                        NaN,
                        NaN,
                        NaN,
                        NaN,
                        NaN,
                        NaN,
                        NaN,
                        null,
                        NaN);
            }
            Harvest harvest = new Harvest(
                    model.rx() * (1 - depletion), growth * (1 - depletion * unexploited.predator() / model.kp()));
            List<Rows.Outcome> all = Rebuilding.compare(model, harvest, rules, progress);
            List<Rows.Outcome> ranked = Rows.Outcome.ranked(all);
            return new Rows.Cell(
                    depletion,
                    model.rx(),
                    model.ax(),
                    Status.OK,
                    harvest.prey(),
                    harvest.predator(),
                    all.get(0).returnTime(),
                    all.get(1).returnTime(),
                    all.get(2).returnTime(),
                    all.get(0).volatility(),
                    all.get(1).volatility(),
                    all.get(2).volatility(),
                    ranked.isEmpty() ? null : ranked.get(0).strategy(),
                    ranked.size() < 2
                            ? NaN
                            : 1 - ranked.get(0).returnTime() / ranked.get(1).returnTime());
        }
    }
}
