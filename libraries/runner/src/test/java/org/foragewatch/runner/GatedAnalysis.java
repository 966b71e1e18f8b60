package org.foragewatch.runner;

import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.settings.Setting;

/** Multiplies a stock's biomass by a factor. Each run waits until the test lets it end. */
final class GatedAnalysis implements Analysis<GatedAnalysis.Settings, Series> {
    private final String kind;
    private final Queue<Run> unclaimed = new ConcurrentLinkedQueue<>();

    GatedAnalysis(String kind) {
        this.kind = kind;
    }

    public record Settings(
            @Setting(initial = "1", min = 1, about = "What the biomass is multiplied by")
            int factor) {}

    /** A run that has started, and its way out. */
    record Run(String stock, CompletableFuture<Runnable> ending) {

        void finish() {
            ending.complete(() -> {});
        }

        /** Ends with something that may throw. */
        void finishBy(Runnable lastStep) {
            ending.complete(lastStep);
        }
    }

    /** Waits for the next run on a stock to start. */
    Run nextRun(String stock) {
        Run run = await("a run of " + kind)
                .until(() -> waiting(stock).stream().findFirst().orElse(null), Objects::nonNull);
        unclaimed.remove(run);
        return run;
    }

    /** The runs on a stock that have started, and that {@link #nextRun} has not given out. */
    List<Run> waiting(String stock) {
        return unclaimed.stream().filter(run -> run.stock().equals(stock)).toList();
    }

    @Override
    public About about() {
        return new About(kind, "Gated", "What is the biomass times a factor?", "none", 1);
    }

    @Override
    public Class<Settings> settingsType() {
        return Settings.class;
    }

    @Override
    public Series select(Dataset data, List<Link> links, Settings settings) {
        return data.tables().series().stream()
                .filter(series -> series.metric() == Metric.BIOMASS)
                .findFirst()
                .orElseThrow(() -> new NotApplicableException("No stock has a biomass."));
    }

    @Override
    public Result run(Series biomass, Settings settings, Execution execution) {
        Run run = new Run(biomass.stock(), new CompletableFuture<>());
        unclaimed.add(run);
        run.ending().join().run();
        // Where a real analysis learns that it has been cancelled.
        execution.progress(1);
        return new Result((long) biomass.values()[0] * settings.factor() + " t", List.of(), List.of(), List.of());
    }
}
