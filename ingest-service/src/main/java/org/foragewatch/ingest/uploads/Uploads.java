package org.foragewatch.ingest.uploads;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.formats.LimitExceededException;
import org.foragewatch.formats.Limits;
import org.foragewatch.formats.Reading;
import org.foragewatch.formats.RejectedUploadException;
import org.foragewatch.formats.UploadReader;
import org.foragewatch.formats.UploadedFile;
import org.foragewatch.ingest.log.Receipt;
import org.foragewatch.ingest.log.Reviser;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.web.Problem;

/** Takes files through the readers to the log, and turns the readers' refusals into problems. */
@Singleton
final class Uploads {

    /** A large file takes hundreds of megabytes to read, so few are read at once. Small ones do not wait for them. */
    private final Semaphore largeUploads = new Semaphore(1, true);

    private static final long LARGE_BYTES = 5_000_000;

    private final Reviser reviser;
    private final UploadReader reader;
    private final Path scratch;

    Uploads(
            Reviser reviser,
            @ConfigProperty(name = "foragewatch.max-upload-bytes") long maxBytes,
            @ConfigProperty(name = "foragewatch.max-series-rows") long maxRows,
            @ConfigProperty(name = "foragewatch.upload-dir") Path scratch) {
        this.reviser = reviser;
        this.reader = new UploadReader(new Limits(maxBytes, maxRows));
        this.scratch = scratch;
    }

    Receipt accept(String dataset, String name, InputStream body, Map<String, String> options, boolean dryRun)
            throws IOException {
        Path file = Files.createTempFile(Files.createDirectories(scratch), "upload", null);
        try {
            Files.copy(body, file, StandardCopyOption.REPLACE_EXISTING);
            return accept(dataset, List.of(new UploadedFile(name, file)), options, dryRun);
        } finally {
            Files.deleteIfExists(file);
        }
    }

    Receipt accept(String dataset, List<UploadedFile> files, Map<String, String> options, boolean dryRun) {
        boolean large =
                files.stream().mapToLong(file -> file.path().toFile().length()).sum() > LARGE_BYTES;
        if (large) {
            largeUploads.acquireUninterruptibly();
        }
        try {
            return reviser.upload(
                    dataset,
                    files.stream().map(UploadedFile::name).toList(),
                    held -> read(files, options, held),
                    dryRun);
        } finally {
            if (large) {
                largeUploads.release();
            }
        }
    }

    private Reading read(List<UploadedFile> files, Map<String, String> options, Dataset held) {
        try {
            return reader.read(files, options, held);
        } catch (LimitExceededException e) {
            throw Problem.of(413, String.valueOf(e.getMessage())).asException();
        } catch (RejectedUploadException e) {
            List<Problem.Fault> faults = e.errors().stream()
                    .map(error -> new Problem.Fault(error.file(), error.row(), error.column(), error.message()))
                    .toList();
            String count = e.truncated()
                    ? "these are the first " + faults.size() + " errors"
                    : faults.size() + (faults.size() == 1 ? " error" : " errors");
            throw Problem.of(422, "Nothing was stored: " + count + ".", faults).asException();
        }
    }
}
