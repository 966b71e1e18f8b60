package org.foragewatch.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongBiFunction;
import org.foragewatch.formats.Limits;
import org.foragewatch.formats.Reading;
import org.foragewatch.formats.UploadReader;
import org.foragewatch.formats.UploadedFile;
import org.foragewatch.ledger.DatasetState;
import org.foragewatch.ledger.Entry;

/** Reads and folds a file, and counts the values stored. It uses only released classes, so any release can run it. */
public final class WholeUpload implements ToLongBiFunction<Path, Map<String, String>> {

    private final UploadReader reader = new UploadReader(new Limits(200L << 20, 5_000_000));

    @Override
    public long applyAsLong(Path file, Map<String, String> options) {
        Reading reading =
                reader.read(List.of(new UploadedFile("series.csv", file)), options, DatasetState.EMPTY.data());
        return DatasetState.EMPTY
                .consider(new Entry.Uploaded(1, reading.upload(), reading.warnings()))
                .next()
                .rows();
    }
}
