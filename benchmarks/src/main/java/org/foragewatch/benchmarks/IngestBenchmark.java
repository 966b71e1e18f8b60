package org.foragewatch.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.ToLongBiFunction;
import org.foragewatch.formats.Reading;
import org.foragewatch.science.support.Phrases;

/** Times what ingest does to a large series file, short of the database. */
final class IngestBenchmark {

    static final List<Integer> ROW_COUNTS = List.of(100_000, 1_000_000);

    private static final int YEARS = 50;
    private static final int VISITS = 4;
    private static final String MAP = "stock=Site+Species;year=Date;abundance=Count;unit=Unit";
    private static final List<Layout> LAYOUTS = List.of(
            new Layout("native", IngestBenchmark::generate, Map.of(), 1),
            new Layout("with map", rows -> counts(rows, 1), Map.of("map", MAP), 1),
            new Layout(
                    "with map and combine",
                    rows -> counts(rows, VISITS),
                    Map.of("map", MAP, "combine", "mean"),
                    VISITS));

    private IngestBenchmark() {}

    /** A series table with that many rows, fifty to a stock. */
    static String generate(int rows) {
        SplittableRandom random = new SplittableRandom(rows);
        StringBuilder csv = new StringBuilder("stock,year,metric,value,unit\n");
        for (int row = 0; row < rows; row++) {
            csv.append("stock-").append(row / YEARS).append(',').append(1970 + row % YEARS);
            csv.append(",biomass,")
                    .append(random.nextInt(100_000, 10_000_000) / 100.0)
                    .append(",t\n");
        }
        return csv.toString();
    }

    /** Colony counts with that many rows, and as many rows to a year as there are visits. */
    private static String counts(int rows, int visits) {
        SplittableRandom random = new SplittableRandom(rows);
        StringBuilder csv = new StringBuilder("Site,Species,Date,Count,Unit\n");
        for (int row = 0; row < rows; row++) {
            int value = row / visits;
            csv.append("site-").append(value / YEARS).append(",Puffin,").append(1970 + value % YEARS);
            csv.append("-06-").append(10 + row % visits).append(',');
            csv.append(random.nextInt(100_000, 10_000_000) / 100.0).append(",pairs\n");
        }
        return csv.toString();
    }

    private record Layout(String name, IntFunction<String> table, Map<String, String> options, int rowsToAValue) {}

    static void run(int repeats) throws IOException {
        Report.table("Ingest, without the database", "table", "rows", "reading", "folding", "rows a second");
        Path file = Files.createTempFile("series", ".csv");
        try {
            for (Layout layout : LAYOUTS) {
                for (int rows : ROW_COUNTS) {
                    Files.writeString(file, layout.table().apply(rows));
                    time(layout, rows, file, repeats);
                }
            }
        } finally {
            Files.delete(file);
        }
    }

    /** A million rows in each layout, against as many native rows in another build, which may lack {@code map}. */
    static void compare(Path checkout, int repeats) throws IOException {
        int rows = Collections.max(ROW_COUNTS);
        List<Path> files = new ArrayList<>();
        try (OtherBuild other = new OtherBuild(checkout)) {
            List<Runnable> rivals = new ArrayList<>();
            for (Layout layout : LAYOUTS) {
                Path file = Files.createTempFile("series", ".csv");
                files.add(file);
                Files.writeString(file, layout.table().apply(rows));
                rivals.add(checked(new WholeUpload(), layout, file, rows));
            }
            rivals.add(checked(other.wholeUpload(), LAYOUTS.get(0), files.get(0), rows));
            List<Timing> timings = Timing.onProcessorInTurn(repeats, rivals);
            Timing theirs = timings.get(LAYOUTS.size());
            Report.table("Reading and folding a million rows", "table", "processor time", "times as fast");
            Report.row("native, in " + checkout, theirs, "");
            for (int i = 0; i < LAYOUTS.size(); i++) {
                Report.row(LAYOUTS.get(i).name(), timings.get(i), timings.get(i).speedOver(theirs));
            }
        } finally {
            for (Path file : files) {
                Files.delete(file);
            }
        }
    }

    private static Runnable checked(
            ToLongBiFunction<Path, Map<String, String>> upload, Layout layout, Path file, int rows) {
        return () -> BenchmarkException.require(
                upload.applyAsLong(file, layout.options()) * layout.rowsToAValue() == rows,
                "Ingest lost some of " + rows + " rows");
    }

    private static void time(Layout layout, int rows, Path file, int repeats) {
        Reading reading = Workload.read(List.of(file), layout.options());
        BenchmarkException.require(
                Workload.fold(reading).rows() * layout.rowsToAValue() == rows, "Ingest lost some of " + rows + " rows");
        Timing read = Timing.warm(repeats, () -> Workload.read(List.of(file), layout.options()));
        Timing fold = Timing.warm(repeats, () -> Workload.fold(reading));
        Report.row(layout.name(), rows, read, fold, Phrases.number(rows / (read.median() + fold.median())));
    }
}
