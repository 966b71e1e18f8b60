package org.foragewatch.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.DatasetSettings;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.harvest.HarvestAnalysis;
import org.foragewatch.science.support.Phrases;

/** Times what a manager waits for: the verdicts, the harvest rules, and the answer to a rule of their own. */
record AnswerBenchmark(Workload workload, int repeats) {

    private static final double DEPENDENCE_GOAL_SECONDS = 0.2;
    private static final double HARVEST_GOAL_SECONDS = 0.6;
    private static final double NEW_RULE_GOAL_SECONDS = 0.7;
    private static final int WARM_UP_REQUESTS = 20;
    private static final int TIMED_REQUESTS = 20;
    private static final String NEW_RULE = "bench";

    void run(Optional<FrontDoor> system) throws IOException, InterruptedException {
        Report.table("The answers", "work", "one thread", "two threads", "goal for the median");
        timeKind("dependence, with hindcasts and no cache", "dependence", DEPENDENCE_GOAL_SECONDS);
        timeKind("harvest, with no cache", "harvest", HARVEST_GOAL_SECONDS);
        String label = "harvest with one new rule, from request to finding, " + TIMED_REQUESTS + " requests";
        if (system.isPresent()) {
            Timing timing = timeNewRules(system.get());
            Report.row(label, "", timing + ", on the system's threads", goal(timing, NEW_RULE_GOAL_SECONDS));
        } else {
            Report.row(label, "", "not timed: it needs --url", "");
        }
        Report.paragraph("One thread and two gave the same numbers.");
    }

    private void timeKind(String label, String kind, double goalSeconds) {
        Report.rowOf(label, 3, () -> {
            KindBenchmark.Times times = new KindBenchmark(workload, repeats).time(Job.of(kind, workload), 2);
            return List.of(times.one(), times.several(), goal(times.several(), goalSeconds));
        });
    }

    /** Each request adds a rule to the dataset's own, after that dataset's findings have all come. */
    private Timing timeNewRules(FrontDoor system) throws IOException, InterruptedException {
        String dataset = "bench-rules-" + Instant.now().getEpochSecond();
        system.await(dataset, Catalog.kinds(), system.upload(dataset, "dataset.zip", workload.archive()));
        ObjectNode settings = Json.object();
        ObjectNode rules = Json.MAPPER.valueToTree(new DatasetSettings(workload.settings())
                .resolve(new HarvestAnalysis(), Json.object())
                .rules());
        settings.set("rules", rules);
        // Unseeded: the services' caches outlive a benchmark, and would know a second run's rules.
        SplittableRandom random = new SplittableRandom();
        Timing timing = new Timing();
        for (int request = -WARM_UP_REQUESTS; request < TIMED_REQUESTS; request++) {
            rules.putObject(NEW_RULE)
                    .put("msy", random.nextDouble(0.3, 1))
                    .put("cutoff", 0.3)
                    .put("full", 0.8);
            long start = System.nanoTime();
            JsonNode finding = system.reanalyse(dataset, "harvest", settings);
            if (request >= 0) {
                timing.addSince(start);
            }
            BenchmarkException.require(
                    finding.at("/tables/rules").findValuesAsText("rule").contains(NEW_RULE),
                    "The reanalysis did not try the new rule: "
                            + finding.path("headline").asText()
                            + finding.path("reason").asText(""));
        }
        return timing;
    }

    private static String goal(Timing timing, double seconds) {
        return Report.goal(Phrases.number(seconds) + " s", timing.median() <= seconds);
    }
}
