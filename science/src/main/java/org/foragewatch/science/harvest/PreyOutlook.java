package org.foragewatch.science.harvest;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.support.Progress;

/**
 * All that is found of one prey, as rows.
 *
 * @param rules empty if it is refused, as are the trajectories
 */
record PreyOutlook(PreyFit fit, StockRow stock, List<RuleRow> rules, List<TrajectoryRow> trajectories) {

    static PreyOutlook of(
            Prey prey, List<NamedRule> rules, HarvestSettings settings, Execution execution, Progress progress) {
        PreyFit fit = PreyFit.of(prey, settings, execution);
        StockRow stock = StockRow.of(fit, settings.recentYears());
        if (fit.accepted().isEmpty()) {
            return new PreyOutlook(fit, stock, List.of(), List.of());
        }
        PreyModel model = fit.accepted().get();
        List<Performance> all = new RuleTrials(model, settings.loop(), progress).of(rules, execution);
        return new PreyOutlook(
                fit,
                stock,
                IntStream.range(0, rules.size())
                        .mapToObj(i -> RuleRow.of(stock, rules.get(i).name(), all.get(i), all, settings.maxRisk()))
                        .toList(),
                IntStream.range(0, rules.size())
                        .boxed()
                        .flatMap(i -> TrajectoryRow.of(model, rules.get(i).name(), all.get(i)))
                        .toList());
    }

    boolean isModelled() {
        return fit.status() == PreyFit.Status.OK;
    }

    /** That rule's row, of a prey that is modelled. */
    RuleRow under(NamedRule rule) {
        return rules.stream()
                .filter(row -> row.rule().equals(rule.name()))
                .findFirst()
                .orElseThrow();
    }

    Stream<HistoryRow> history() {
        return fit.fitted().stream().flatMap(HistoryRow::of);
    }
}
