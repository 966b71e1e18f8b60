package org.foragewatch.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.foragewatch.formats.Reading;
import org.foragewatch.science.support.Phrases;

/** Times what ingest does to a large series file, short of the database. */
final class IngestBenchmark {

    static final List<Integer> ROW_COUNTS = List.of(100_000, 1_000_000);

    private static final int YEARS = 50;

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

    static void run(int repeats) throws IOException {
        Report.table("Ingest, without the database", "rows", "reading", "folding", "rows a second");
        Path file = Files.createTempFile("series", ".csv");
        try {
            for (int rows : ROW_COUNTS) {
                Files.writeString(file, generate(rows));
                Reading reading = Workload.read(List.of(file));
                BenchmarkException.require(
                        Workload.fold(reading).rows() == rows, "Ingest lost some of " + rows + " rows");
                Timing read = Timing.warm(repeats, () -> Workload.read(List.of(file)));
                Timing fold = Timing.warm(repeats, () -> Workload.fold(reading));
                Report.row(rows, read, fold, Phrases.number(rows / (read.median() + fold.median())));
            }
        } finally {
            Files.delete(file);
        }
    }
}
