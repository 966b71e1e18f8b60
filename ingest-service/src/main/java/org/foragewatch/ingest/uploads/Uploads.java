package org.foragewatch.ingest.uploads;

import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.events.InputFault;
import org.foragewatch.formats.LimitExceededException;
import org.foragewatch.formats.Limits;
import org.foragewatch.formats.Reading;
import org.foragewatch.formats.RejectedUploadException;
import org.foragewatch.formats.UploadReader;
import org.foragewatch.formats.UploadedFile;
import org.foragewatch.ingest.log.Receipt;
import org.foragewatch.ingest.log.RevisionWriter;
import org.foragewatch.ingest.log.Sender;
import org.foragewatch.ingest.log.Turns;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.web.Problem;

/** Takes files through the readers to the log, and turns the readers' refusals into problems. */
@Singleton
public final class Uploads {

    /** A large file takes hundreds of megabytes to read, so few are read at once. Small ones do not wait for them. */
    private final Semaphore largeUploads = new Semaphore(1, true);

    private static final long LARGE_BYTES = 5_000_000;

    private final RevisionWriter writer;
    private final UploadReader reader;
    private final Path scratch;

    Uploads(
            RevisionWriter writer,
            @ConfigProperty(name = "foragewatch.max-upload-bytes") long maxBytes,
            @ConfigProperty(name = "foragewatch.max-series-rows") long maxRows,
            @ConfigProperty(name = "foragewatch.upload-dir") Path scratch) {
        this.writer = writer;
        this.reader = new UploadReader(new Limits(maxBytes, maxRows));
        this.scratch = scratch;
    }

    public Spool spool() {
        return new Spool(scratch);
    }

    public Receipt accept(String dataset, Sender sender, List<UploadedFile> files, Options options) {
        boolean large = UnpackedSize.exceeds(
                LARGE_BYTES, files.stream().map(UploadedFile::path).toList());
        if (large) {
            Turns.await(largeUploads::tryAcquire, "Earlier large uploads are still being read.");
        }
        try {
            return writer.upload(
                    dataset,
                    sender,
                    files.stream().map(UploadedFile::name).toList(),
                    held -> read(files, options.forReaders(), held),
                    options.dryRun());
        } finally {
            if (large) {
                largeUploads.release();
            }
        }
    }

    /** Only reads them. */
    public Reading read(List<UploadedFile> files, Map<String, String> options, Dataset held) {
        try {
            return reader.read(files, options, held);
        } catch (LimitExceededException e) {
            throw Problem.of(413, String.valueOf(e.getMessage())).asException();
        } catch (RejectedUploadException e) {
            List<InputFault> faults = e.errors().stream()
                    .map(error -> new InputFault(error.file(), error.row(), error.column(), error.message()))
                    .toList();
            String count = e.truncated()
                    ? "these are the first " + faults.size() + " errors"
                    : faults.size() + (faults.size() == 1 ? " error" : " errors");
            throw Problem.of(422, "Nothing was stored: " + count + ".", faults)
                    .showing(e.previews())
                    .asException();
        }
    }
}
