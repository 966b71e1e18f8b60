package org.foragewatch.science.harvest;

import java.util.List;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.support.Progress;
import org.jspecify.annotations.Nullable;

/** Tries rules on one prey. Only each rule's summary is remembered, and nothing is drawn until one is missing. */
final class RuleTrials {

    private final PreyModel prey;
    private final LoopSettings loop;
    private final Progress progress;
    private @Nullable Baseline baseline;

    /** What every rule meets, and the two rules that it is compared with. */
    private record Baseline(Futures futures, Scores unfished, Scores current) {}

    RuleTrials(PreyModel prey, LoopSettings loop, Progress progress) {
        this.prey = prey;
        this.loop = loop;
        this.progress = progress;
    }

    List<Performance> of(List<NamedRule> rules, Execution execution) {
        Fingerprint model = prey.fingerprint();
        return rules.stream()
                .map(NamedRule::rule)
                .map(rule -> execution.remember("harvest-rule", Fingerprint.of(model, loop, rule), () -> trial(rule)))
                .toList();
    }

    private Performance trial(HarvestRule rule) {
        if (baseline == null) {
            Futures futures = Futures.of(prey, loop, 1);
            baseline = new Baseline(
                    futures,
                    Scores.simulate(futures, HarvestRule.NONE, loop, progress),
                    Scores.simulate(futures, HarvestRule.CURRENT, loop, progress));
        }
        Scores scores = rule.equals(HarvestRule.NONE)
                ? baseline.unfished
                : rule.equals(HarvestRule.CURRENT)
                        ? baseline.current
                        : Scores.simulate(baseline.futures, rule, loop, progress);
        return scores.against(baseline.unfished, baseline.current);
    }
}
