package org.foragewatch.science.community;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.support.Progress;

/** The predator's fishing, raised from an abundant start and lowered from a rare one, at each level of forage fishing. */
record Sweep(List<Rows.Means> means, List<Rows.Threshold> thresholds) {

    static Sweep of(
            List<Double> predatorGrid,
            List<Double> forageGrid,
            CommunitySettings.Model model,
            Execution execution,
            Progress progress) {
        // Starving cod do not mature, so low levels are quicker. Pairing them with high ones evens out the threads'
        // work.
        int last = forageGrid.size() - 1;
        List<Passes> passes = execution.map(
                IntStream.rangeClosed(0, last).boxed().toList(),
                level -> Passes.of(predatorGrid, forageGrid.get(level), forageGrid.get(last - level), model, progress));
        List<Rows.Means> means = new ArrayList<>();
        List<Rows.Threshold> thresholds = new ArrayList<>();
        for (int level = 0; level < forageGrid.size(); level++) {
            Double persistence = null;
            Double recovery = null;
            Double rebuilt = null;
            for (int i = 0; i < predatorGrid.size(); i++) {
                Run up = passes.get(level).up.get(i);
                Run down = passes.get(last - level).down.get(i);
                Outcome outcome = Outcome.of(up, down);
                means.add(new Rows.Means(Rows.Direction.UP, up, outcome));
                means.add(new Rows.Means(Rows.Direction.DOWN, down, outcome));
                persistence = outcome != Outcome.COLLAPSES ? predatorGrid.get(i) : persistence;
                recovery = outcome == Outcome.PERSISTS ? predatorGrid.get(i) : recovery;
                rebuilt = down.rebuilt(model) ? predatorGrid.get(i) : rebuilt;
            }
            thresholds.add(new Rows.Threshold(
                    forageGrid.get(level),
                    persistence,
                    recovery,
                    !Objects.equals(persistence, recovery),
                    predatorGrid.get(predatorGrid.size() - 1).equals(persistence),
                    rebuilt));
        }
        return new Sweep(List.copyOf(means), List.copyOf(thresholds));
    }

    /**
     * A pass up the grid and a pass down it, both in the grid's order. Each run begins where the one before ended, so
     * only whole passes can go side by side.
     */
    private record Passes(List<Run> up, List<Run> down) {

        static Passes of(
                List<Double> grid,
                double forageUp,
                double forageDown,
                CommunitySettings.Model model,
                Progress progress) {
            Run[] up = new Run[grid.size()];
            Run[] down = new Run[grid.size()];
            State risen = Start.ABUNDANT.state();
            State fallen = Start.RARE.state();
            for (int i = 0; i < grid.size(); i++) {
                int mirrored = grid.size() - 1 - i;
                Simulation rising = new Simulation(risen, new Fishing(grid.get(i), forageUp), model);
                Simulation falling = new Simulation(fallen, new Fishing(grid.get(mirrored), forageDown), model);
                Simulation.runTogether(rising, falling, progress);
                up[i] = rising.summary();
                down[mirrored] = falling.summary();
                risen = rising.state();
                fallen = falling.state();
            }
            return new Passes(List.of(up), List.of(down));
        }
    }
}
