package org.foragewatch.benchmarks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.support.Phrases;

/** How the time and memory of each kind grow with ten and a hundred times the predators. */
final class ScaleBenchmark {

    private static final List<Integer> COPIES = List.of(1, 10, 100);
    private static final int POWER_ITERATIONS = 5;

    /** Growth in proportion measures 1; even a linear method slows a little as its data outgrow the caches. */
    private static final double MOST_GROWTH = 1.2;

    private ScaleBenchmark() {}

    /** What one run takes with that many predators. */
    record Cost(int predators, double seconds, Footprint memory) {

        /** How many times faster than the predators its time, its allocation and its retained memory grew. */
        List<Double> growthSince(Cost smaller) {
            return Stream.of(
                            seconds / smaller.seconds,
                            memory.allocated() / smaller.memory.allocated(),
                            memory.retained() / smaller.memory.retained())
                    .map(growth -> growth * smaller.predators / predators)
                    .toList();
        }
    }

    static void run(Workload workload, List<String> kinds, int rounds) {
        int predators;
        try {
            predators = workload.populations().size();
        } catch (NotApplicableException e) {
            Report.paragraph("The scale is skipped. " + e.getMessage());
            return;
        }
        List<Workload> sizes = COPIES.stream().map(workload::withCopies).toList();
        Report.table(
                "More predators, on one thread, in " + Phrases.count(rounds, "round"),
                "kind",
                "predators",
                "time",
                "allocated",
                "retained",
                "growth of the three",
                "goal");
        for (String kind : kinds) {
            Analysis<?, ?> analysis = Catalog.find(kind).orElseThrow();
            ObjectNode overrides =
                    kind.equals("power") ? Json.object().put("iterations", POWER_ITERATIONS) : Json.object();
            List<Job<?, ?>> jobs = sizes.stream()
                    .<Job<?, ?>>map(size -> Job.of(analysis, size, overrides))
                    .toList();
            if (readsTheCopies(jobs)) {
                measure(kind, predators, jobs, rounds);
            }
        }
        Report.paragraph(
                "Growth is since the row above, and relative to that of the predators, so 1 is in proportion; the goal"
                        + " allows a fifth more."
                        + " Retained is what the inputs and the result hold. Power makes "
                        + POWER_ITERATIONS + " iterations here. A kind that reads none of the copies is left out.");
    }

    private static boolean readsTheCopies(List<Job<?, ?>> jobs) {
        try {
            return !Fingerprint.of(jobs.get(0).inputs().get())
                    .equals(Fingerprint.of(jobs.get(1).inputs().get()));
        } catch (NotApplicableException e) {
            return false;
        }
    }

    private static void measure(String kind, int predators, List<Job<?, ?>> jobs, int rounds) {
        Timing.warmUp(List.of(jobs.get(1)::run));
        List<Timing> timings = Timing.inTurn(
                rounds, jobs.stream().map(job -> Timing.steadily(job::run)).toList());
        Cost smaller = null;
        for (int i = 0; i < jobs.size(); i++) {
            Cost cost = new Cost(predators * COPIES.get(i), timings.get(i).median(), footprint(jobs.get(i)));
            List<Double> growth = smaller == null ? List.of() : cost.growthSince(smaller);
            Report.row(
                    kind,
                    String.format(Locale.ROOT, "%,d", cost.predators),
                    timings.get(i),
                    Report.bytes(cost.memory.allocated()),
                    Report.bytes(cost.memory.retained()),
                    String.join(", ", growth.stream().map(Phrases::number).toList()),
                    growth.isEmpty()
                            ? ""
                            : Report.goal("at most " + MOST_GROWTH, Collections.max(growth) <= MOST_GROWTH));
            smaller = cost;
        }
    }

    private static Footprint footprint(Job<?, ?> job) {
        return Footprint.of(() -> {
            Job<?, ?> selected = job.preselected();
            return List.of(selected, selected.run());
        });
    }
}
