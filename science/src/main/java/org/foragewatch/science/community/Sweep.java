package org.foragewatch.science.community;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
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
        List<Pass> passes = forageGrid.stream()
                .flatMap(forage -> Stream.of(new Pass(forage, Start.ABUNDANT), new Pass(forage, Start.RARE)))
                .toList();
        List<List<Run>> runs = execution.map(passes, pass -> pass.runs(predatorGrid, model, progress));
        List<Rows.Means> means = new ArrayList<>();
        List<Rows.Threshold> thresholds = new ArrayList<>();
        for (int level = 0; level < forageGrid.size(); level++) {
            Double persistence = null;
            Double recovery = null;
            for (int i = 0; i < predatorGrid.size(); i++) {
                Run up = runs.get(2 * level).get(i);
                Run down = runs.get(2 * level + 1).get(i);
                Outcome outcome = Outcome.of(up, down);
                means.add(Rows.Means.of(Rows.Direction.UP, up, outcome, model));
                means.add(Rows.Means.of(Rows.Direction.DOWN, down, outcome, model));
                persistence = outcome != Outcome.COLLAPSES ? predatorGrid.get(i) : persistence;
                recovery = outcome == Outcome.PERSISTS ? predatorGrid.get(i) : recovery;
            }
            thresholds.add(new Rows.Threshold(
                    forageGrid.get(level),
                    persistence,
                    recovery,
                    !Objects.equals(persistence, recovery),
                    predatorGrid.get(predatorGrid.size() - 1).equals(persistence)));
        }
        return new Sweep(List.copyOf(means), List.copyOf(thresholds));
    }

    /** One way along the grid. Each run begins where the one before ended, so a pass is the unit of parallel work. */
    private record Pass(double forageFishing, Start start) {

        /** In the order of the grid, whichever way they were run. */
        List<Run> runs(List<Double> grid, CommunitySettings.Model model, Progress progress) {
            State state = start.state();
            Run[] runs = new Run[grid.size()];
            for (int done = 0; done < runs.length; done++) {
                int i = start == Start.ABUNDANT ? done : runs.length - 1 - done;
                runs[i] = Run.from(state, new Fishing(grid.get(i), forageFishing), model, progress, unused -> {});
            }
            return List.of(runs);
        }
    }
}
