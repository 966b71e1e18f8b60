package org.foragewatch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.foragewatch.formats.NativeTables;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Tables;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.support.Phrases;

/** Times a running system from outside: from the first byte of an upload to the last byte of a finding. */
final class LiveBenchmark {

    private static final int WARM_UP_UPLOADS = 10;
    private static final int WHOLE_UPLOADS = 20;
    private static final List<String> PRODUCTION = List.of("production");
    private static final List<String> OTHER_KINDS =
            Catalog.kinds().stream().filter(kind -> !PRODUCTION.contains(kind)).toList();

    private final FrontDoor system;
    private final Workload workload;
    private final String dataset = "bench-" + Instant.now().getEpochSecond();

    // Unseeded: the services' caches outlive a benchmark, and would know a second run's uploads.
    private final SplittableRandom random = new SplittableRandom();

    private record Latency(Timing receipt, Timing production, Timing everyKind) {
        Latency() {
            this(new Timing(), new Timing(), new Timing());
        }
    }

    LiveBenchmark(FrontDoor system, Workload workload) {
        this.system = system;
        this.workload = workload;
    }

    void run(int uploads) throws IOException, InterruptedException {
        List<Series> sizes =
                workload.populations().stream().map(Population::size).toList();
        system.await(dataset, Catalog.kinds(), system.upload(dataset, "dataset.zip", workload.archive()));
        IntFunction<List<Series>> oneSeries = i -> List.of(sizes.get(i % sizes.size()));
        revise(WARM_UP_UPLOADS, oneSeries);

        Report.table(
                "The running system, in dataset " + dataset,
                "upload",
                "until",
                "uploads",
                "median (least to greatest)",
                "95th percentile",
                "goal");
        Latency one = revise(uploads, oneSeries);
        print("one predator's size", one, goalAtP95(one.production, 0.5), goalAtP95(one.everyKind, 3));
        Latency all = revise(
                Math.min(uploads, WHOLE_UPLOADS), i -> workload.data().tables().series());
        print("every series", all, Report.goal("a median of 0.6 s", all.production.median() <= 0.6), "");
        for (int rows : IngestBenchmark.ROW_COUNTS) {
            Latency latency = new Latency();
            time(dataset + "-" + rows, IngestBenchmark.generate(rows), latency);
            print(rows + " unlinked rows", latency, "", "");
        }
    }

    private Latency revise(int uploads, IntFunction<List<Series>> changed) throws IOException, InterruptedException {
        Latency latency = new Latency();
        for (int i = 0; i < uploads; i++) {
            Tables.Builder tables = new Tables.Builder();
            changed.apply(i).forEach(series -> tables.series.add(Workload.perturbed(series, series.stock(), random)));
            time(dataset, requireNonNull(NativeTables.write(tables.build()).get("series.csv")), latency);
        }
        return latency;
    }

    private void time(String target, String csv, Latency latency) throws IOException, InterruptedException {
        byte[] body = csv.getBytes(UTF_8);
        long start = System.nanoTime();
        long revision = system.upload(target, "series.csv", body);
        latency.receipt.addSince(start);
        system.await(target, PRODUCTION, revision);
        latency.production.addSince(start);
        system.await(target, OTHER_KINDS, revision);
        latency.everyKind.addSince(start);
        system.requireNoFailure(target);
    }

    private static String goalAtP95(Timing timing, double seconds) {
        return Report.goal(Phrases.number(seconds) + " s at the 95th percentile", timing.percentile(95) <= seconds);
    }

    private static void print(String upload, Latency latency, String productionGoal, String everyKindGoal) {
        print(upload, "its receipt", latency.receipt, "");
        print(upload, "the production finding", latency.production, productionGoal);
        print(upload, "every kind's finding", latency.everyKind, everyKindGoal);
    }

    private static void print(String upload, String until, Timing timing, String goal) {
        Report.row(upload, until, timing.runs(), timing, Report.seconds(timing.percentile(95)), goal);
    }
}
