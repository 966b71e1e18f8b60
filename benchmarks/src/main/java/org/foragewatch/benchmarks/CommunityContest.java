package org.foragewatch.benchmarks;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.community.CommunitySettings;
import org.foragewatch.science.support.Phrases;

/** The community model's default sweep and scenario, against deSolve and against C. */
final class CommunityContest {

    private static final double DESOLVE_GOAL = 100;
    private static final double C_GOAL = 1;

    private final Job<CommunitySettings, ?> job;
    private final List<Run> scenario;
    private final List<Run> all = new ArrayList<>();

    /** A run, from "abundant", from "rare" or from where the "previous" ended, with ForageWatch's answer. */
    private record Run(String start, Row ours) {}

    CommunityContest(Workload workload) {
        job = Job.defaultCommunity(workload);
        Result result = job.run();
        scenario = Row.of(result, "scenario").stream()
                .map(row -> new Run(row.text("start"), row))
                .toList();
        all.addAll(scenario);
        List<Row> sweep = Row.of(result, "means");
        Comparator<Row> rising = Comparator.comparingDouble(row -> row.number("predator_fishing"));
        for (double forage : job.settings().forageFishing()) {
            List<Row> level = sweep.stream()
                    .filter(row -> row.number("forage_fishing") == forage)
                    .toList();
            addPass(level, "up", rising, "abundant");
            addPass(level, "down", rising.reversed(), "rare");
        }
    }

    private void addPass(List<Row> level, String direction, Comparator<Row> order, String start) {
        List<Row> pass = level.stream()
                .filter(row -> row.text("direction").equals(direction))
                .sorted(order)
                .toList();
        for (int i = 0; i < pass.size(); i++) {
            all.add(new Run(i == 0 ? start : "previous", pass.get(i)));
        }
    }

    Contest withRungeKuttaInR() {
        return withDeSolve("rk4", RunAgreement.SAME_STEPS);
    }

    Contest withLsoda() {
        return withDeSolve("lsoda", RunAgreement.OTHER_STEPS);
    }

    private Contest withDeSolve(String method, RunAgreement agreement) {
        return contest(
                "deSolve, " + method,
                List.of("Rscript", "community.R", method),
                scenario,
                agreement,
                DESOLVE_GOAL,
                "deSolve, with the model in R, is timed on a sample: the scenario's two runs, from the abundant and the"
                        + " rare start. Its rk4 takes ForageWatch's steps; lsoda, its default, chooses its own.");
    }

    Contest withC() {
        return contest(
                "C, -O2",
                List.of("./community"),
                all,
                RunAgreement.SAME_STEPS,
                C_GOAL,
                "C makes every run, one after another, with ForageWatch's steps.");
    }

    private Contest contest(
            String rival, List<String> command, List<Run> runs, RunAgreement agreement, double goal, String note) {
        String work = "community, " + Phrases.count(all.size(), "run");
        return new Contest(
                rival,
                command,
                Map.of("settings.csv", settings(), "runs.csv", table(runs)),
                List.of(new Contest.Entry(work, job::run, (double) all.size() / runs.size(), goal)),
                theirs -> agreement.check(rival, runs.stream().map(Run::ours).toList(), theirs),
                note);
    }

    private String settings() {
        CommunitySettings.Model model = job.settings().model();
        Map<String, Number> settings = new TreeMap<>(model.parameters());
        settings.putAll(Map.of(
                "years", model.years(),
                "average_years", model.averageYears(),
                "steps_per_day", model.stepsPerDay(),
                "seed_biomass", model.seedBiomass(),
                "collapse_biomass", model.collapseBiomass()));
        return settings.entrySet().stream()
                .map(setting -> setting.getKey() + "," + setting.getValue())
                .collect(joining("\n", "name,value\n", "\n"));
    }

    private static String table(List<Run> runs) {
        return runs.stream()
                .map(run ->
                        String.join(",", run.start, run.ours.text("forage_fishing"), run.ours.text("predator_fishing")))
                .collect(joining("\n", "start,forage_fishing,predator_fishing\n", "\n"));
    }
}
