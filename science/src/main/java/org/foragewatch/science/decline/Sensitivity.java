package org.foragewatch.science.decline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.decline.DeclineSettings.Method;
import org.foragewatch.science.support.Progress;

/** The choice of model under every other reasonable definition of a decline. */
final class Sensitivity {

    static final int LONGEST = 19;

    private Sensitivity() {}

    static List<Rows.Sensitivity> of(List<Declines> predators, Execution execution, Progress progress) {
        List<Definition> definitions = new ArrayList<>();
        for (Method method : Method.values()) {
            for (int shortest = 5; shortest <= 14; shortest++) {
                for (int longest = Math.max(8, shortest + 1); longest <= LONGEST; longest++) {
                    definitions.add(new Definition(method, shortest, longest));
                }
            }
        }
        return execution.map(definitions, definition -> {
            progress.advance(DeclineAnalysis.SECONDS_PER_PREDATOR * predators.size() / definitions.size());
            return definition.row(predators);
        });
    }

    /** The worst windows of the predators that take part in the regressions. */
    static List<Declines.Window> includedWindows(List<Declines> predators, Method method, int shortest, int longest) {
        return predators.stream()
                .filter(declines -> declines.predator().included())
                .flatMap(declines -> declines.worst(method, shortest, longest).stream())
                .toList();
    }

    private record Definition(Method method, int shortest, int longest) {

        Rows.Sensitivity row(List<Declines> predators) {
            List<Declines.Window> windows = includedWindows(predators, method, shortest, longest);
            Optional<Regressions.Fit> best = Regressions.of(windows).map(Regressions::best);
            return new Rows.Sensitivity(
                    method,
                    shortest,
                    longest,
                    windows.size(),
                    best.map(Regressions.Fit::model).orElse(null),
                    best.map(Regressions.Fit::adjustedR2).orElse(Double.NaN));
        }
    }
}
