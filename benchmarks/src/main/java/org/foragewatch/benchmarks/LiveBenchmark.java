package org.foragewatch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.foragewatch.formats.NativeTables;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Tables;
import org.foragewatch.science.linking.Population;

/** Times a running system from outside: from the first byte of an upload to the last byte of a finding. */
final class LiveBenchmark {

    private static final int WARM_UP_UPLOADS = 10;
    private static final int WHOLE_UPLOADS = 5;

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
        awaitEveryKind(dataset, system.upload(dataset, "dataset.zip", archive()));
        IntFunction<List<Series>> oneSeries = i -> List.of(sizes.get(i % sizes.size()));
        revise(WARM_UP_UPLOADS, oneSeries);

        Report.table(
                "The running system, in dataset " + dataset, "upload", "until", "uploads", "time", "95th percentile");
        print("one predator's size", revise(uploads, oneSeries));
        print(
                "every series",
                revise(
                        Math.min(uploads, WHOLE_UPLOADS),
                        i -> workload.data().tables().series()));
        for (int rows : IngestBenchmark.ROW_COUNTS) {
            Latency latency = new Latency();
            time(dataset + "-" + rows, IngestBenchmark.generate(rows), latency);
            print(rows + " unlinked rows", latency);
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
        system.await(target, "production", revision);
        latency.production.addSince(start);
        awaitEveryKind(target, revision);
        latency.everyKind.addSince(start);
        system.requireNoFailure(target);
    }

    private void awaitEveryKind(String target, long revision) throws IOException, InterruptedException {
        for (String kind : Catalog.kinds()) {
            system.await(target, kind, revision);
        }
    }

    private static void print(String upload, Latency latency) {
        print(upload, "its receipt", latency.receipt);
        print(upload, "the production finding", latency.production);
        print(upload, "every kind's finding", latency.everyKind);
    }

    private static void print(String upload, String until, Timing timing) {
        Report.row(upload, until, timing.runs(), timing, Report.seconds(timing.percentile(95)));
    }

    private byte[] archive() throws IOException {
        Map<String, String> files =
                new TreeMap<>(NativeTables.write(workload.data().tables()));
        files.put("settings.json", Json.write(workload.settings()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
