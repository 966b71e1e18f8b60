package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.assertj.core.api.Assertions;
import org.foragewatch.ledger.DatasetState;
import org.foragewatch.ledger.Entry;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Tables;

/** Builds an upload from text, bytes or samples, and reads it. */
final class Uploads {

    private final List<Map.Entry<String, byte[]>> files = new ArrayList<>();
    private final Map<String, String> options = new HashMap<>();
    private Clock clock = Clock.systemUTC();
    private Tables held = Tables.EMPTY;
    private Limits limits = new Limits(200_000_000, 5_000_000);

    static Uploads of(String text) {
        return new Uploads().and("file", text);
    }

    static Uploads of(byte[] bytes) {
        return new Uploads().and("file", bytes);
    }

    static Uploads of(Map<String, String> files) {
        Uploads upload = new Uploads();
        files.forEach(upload::and);
        return upload;
    }

    /** Real files, read in place. They belong to their authors and are not in the project. */
    static Uploads samples(String... names) {
        Uploads upload = new Uploads();
        Arrays.stream(names).forEach(name -> upload.and(reference("formats/" + name)));
        return upload;
    }

    /** A study's folder of native tables. */
    static Uploads study(String name) {
        Uploads upload = new Uploads();
        try (Stream<Path> folder = Files.list(reference("data/" + name + "/input"))) {
            folder.sorted().forEach(upload::and);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return upload;
    }

    /** Skips the calling test when no reference folder is named, and fails it when the file is missing. */
    static Path reference(String name) {
        String folder = System.getenv("FORAGEWATCH_REFERENCE_DATA");
        assumeTrue(folder != null && !folder.isBlank(), "FORAGEWATCH_REFERENCE_DATA is not set");
        assertThat(Path.of(folder, name)).exists();
        return Path.of(folder, name);
    }

    static List<CSVRecord> rows(String referenceFile) throws IOException {
        try (CSVParser parser = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(Files.newBufferedReader(reference(referenceFile)))) {
            return parser.getRecords();
        }
    }

    static Series series(Tables tables, String stock, Metric metric) {
        return new Dataset(tables)
                .series(stock, metric)
                .orElseThrow(() -> new AssertionError("No " + stock + " " + metric));
    }

    Uploads and(String name, String text) {
        return and(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Uploads and(String name, byte[] bytes) {
        files.add(Map.entry(name, bytes));
        return this;
    }

    Uploads and(Path path) {
        try {
            return and(path.getFileName().toString(), Files.readAllBytes(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Uploads with(String option, String value) {
        options.put(option, value);
        return this;
    }

    Uploads onto(Tables tables) {
        held = tables;
        return this;
    }

    /** Reads as if in that year. */
    Uploads in(int year) {
        clock = Clock.fixed(Instant.parse(year + "-07-01T00:00:00Z"), ZoneOffset.UTC);
        return this;
    }

    Uploads limitedTo(long bytes, long rows) {
        limits = new Limits(bytes, rows);
        return this;
    }

    Reading read() {
        List<UploadedFile> written = new ArrayList<>();
        try {
            for (Map.Entry<String, byte[]> file : files) {
                written.add(new UploadedFile(
                        file.getKey(), Files.write(Files.createTempFile("upload", null), file.getValue())));
            }
            return new UploadReader(limits, clock).read(written, options, new Dataset(held));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            written.forEach(file -> file.path().toFile().delete());
        }
    }

    /** What the upload does to an empty dataset, with the ledger's warnings as well as the readers'. */
    DatasetState.Step stored() {
        Reading reading = read();
        return DatasetState.EMPTY.consider(new Entry.Uploaded(1, reading.upload(), reading.warnings()));
    }

    Tables tables() {
        return read().upload().tables();
    }

    Series series(String stock, Metric metric) {
        return series(tables(), stock, metric);
    }

    FileReport report() {
        return read().files().get(0);
    }

    /** Each thing skipped in any file, as "what: why". */
    String skipped() {
        return read().files().stream()
                .flatMap(file -> file.skipped().stream())
                .map(skipped -> skipped.what() + ": " + skipped.why())
                .collect(Collectors.joining("\n"));
    }

    RejectedUploadException rejection() {
        RejectedUploadException rejection = Assertions.catchThrowableOfType(RejectedUploadException.class, this::read);
        assertThat(rejection).as("the rejection").isNotNull();
        return rejection;
    }

    /** The one error that the upload is refused for. */
    InputError error() {
        List<InputError> errors = rejection().errors();
        assertThat(errors).hasSize(1);
        return errors.get(0);
    }
}
