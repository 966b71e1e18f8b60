package org.foragewatch.science.community;

import java.util.ArrayList;
import java.util.List;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.support.Progress;

/** One pair of fishing mortalities, followed year by year from each start. */
record Scenario(Fishing fishing, Outcome outcome, List<Rows.ScenarioMeans> means, List<Rows.Year> trajectory) {

    static Scenario of(Fishing fishing, CommunitySettings.Model model, Execution execution, Progress progress) {
        List<Followed> runs = execution.map(List.of(Start.ABUNDANT, Start.RARE), start -> {
            List<Rows.Year> years = new ArrayList<>();
            Run run = Run.from(
                    start.state(),
                    fishing,
                    model,
                    progress,
                    state -> years.add(Rows.Year.of(start, years.size(), state)));
            return new Followed(run, years);
        });
        Run abundant = runs.get(0).run();
        Run rare = runs.get(1).run();
        Outcome outcome = Outcome.of(abundant, rare);
        return new Scenario(
                fishing,
                outcome,
                List.of(
                        Rows.ScenarioMeans.of(Rows.Means.of(Rows.Direction.UP, abundant, outcome, model)),
                        Rows.ScenarioMeans.of(Rows.Means.of(Rows.Direction.DOWN, rare, outcome, model))),
                runs.stream().flatMap(followed -> followed.years().stream()).toList());
    }

    private record Followed(Run run, List<Rows.Year> years) {}
}
