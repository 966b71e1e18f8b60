package org.foragewatch.ingest.log;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.formats.FileReport;
import org.foragewatch.formats.Reading;
import org.foragewatch.ingest.analyses.WorkLimit;
import org.foragewatch.ledger.Change;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.ledger.DatasetState;
import org.foragewatch.ledger.Entry;
import org.foragewatch.ledger.LogId;
import org.foragewatch.ledger.RevisionSummary;
import org.foragewatch.ledger.SettingChange;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.web.Problem;

/** Decides what an upload or a retraction does to a dataset, and makes the next revision of it. Calls block. */
@Singleton
public final class RevisionWriter {

    private final DatasetLog log;
    private final WorkLimit workLimit;
    private final long maxRows;

    // These only spare writers of one process from retrying; across processes the log's key decides.
    private final LoadingCache<String, Lock> locks =
            Caffeine.newBuilder().weakValues().build(dataset -> new ReentrantLock(true));

    RevisionWriter(
            DatasetLog log, WorkLimit workLimit, @ConfigProperty(name = "foragewatch.max-series-rows") long maxRows) {
        this.log = log;
        this.workLimit = workLimit;
        this.maxRows = maxRows;
    }

    /** Reads files in the light of the dataset as it stands, and stores them as one revision or not at all. */
    public Receipt upload(
            String dataset, Sender sender, List<String> fileNames, Function<Dataset, Reading> read, boolean dryRun) {
        Reading reading = read.apply(log.current(log.idOf(dataset)).data());
        return edit(dataset, sender, fileNames, current -> reading, dryRun);
    }

    /** Makes a revision that depends on the one before it, so that no other can come between them. */
    public Receipt edit(
            String dataset,
            Sender sender,
            List<String> fileNames,
            Function<DatasetState, Reading> change,
            boolean dryRun) {
        return revise(dataset, (id, current) -> {
            Reading reading = change.apply(current);
            Entry.Uploaded entry = new Entry.Uploaded(current.revision() + 1, reading.upload(), reading.warnings());
            DatasetState.Step step = current.consider(entry);
            requireRoom(current, step.next());
            requireOneUnitEach(step.warnings(), "Convert the values, or upload the whole series in one unit.");
            workLimit.checkRevision(current, step.next());
            RevisionSummary summary = new RevisionSummary(
                    entry.revision(),
                    null,
                    sender.actor(),
                    Instant.now(),
                    fileNames,
                    step.changes(),
                    step.warnings(),
                    SettingChange.between(current.settings(), step.next().settings()));
            // Even empty settings create a dataset.
            boolean changed = !step.repeat() || current.revision() == 0;
            if (dryRun || !changed) {
                return Optional.of(Receipt.of(dataset, current.revision(), changed, dryRun, summary, reading.files())
                        .showing(dryRun ? reading.previews() : List.of()));
            }
            return append(id, sender, entry, summary, step.next(), reading.files());
        });
    }

    public Receipt retract(String dataset, Sender sender, long upload) {
        log.summary(dataset);
        RevisionSummary target = log.revision(dataset, upload)
                .orElseThrow(() -> Problem.notFound("%s has no revision %d.".formatted(dataset, upload))
                        .asException());
        if (target.retracts() != null) {
            throw Problem.invalid(
                            "revision",
                            "Revision %d is a retraction, which cannot be retracted; upload the files of revision %d again."
                                    .formatted(upload, target.retracts()))
                    .asException();
        }
        return revise(dataset, (id, current) -> {
            if (current.revision() < upload) {
                throw Problem.notFound(dataset + " has just been erased.").asException();
            }
            if (current.retracted().contains(upload)) {
                return Optional.of(new Receipt(
                        dataset,
                        current.revision(),
                        false,
                        false,
                        0,
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of()));
            }
            DatasetState next = log.without(id, current, upload);
            workLimit.checkRevision(current, next);
            Set<DataWarning> standing = Set.copyOf(current.warnings());
            List<DataWarning> fresh = next.warnings().stream()
                    .filter(warning -> !standing.contains(warning))
                    .toList();
            requireOneUnitEach(fresh, "First retract the upload that appended them.");
            RevisionSummary summary = new RevisionSummary(
                    next.revision(),
                    upload,
                    sender.actor(),
                    Instant.now(),
                    target.files(),
                    Change.between(current, next),
                    fresh,
                    SettingChange.between(current.settings(), next.settings()));
            return append(id, sender, new Entry.Retracted(next.revision(), upload), summary, next, List.of());
        });
    }

    private Optional<Receipt> append(
            LogId id, Sender sender, Entry entry, RevisionSummary summary, DatasetState next, List<FileReport> files) {
        Receipt receipt = Receipt.of(id.dataset(), entry.revision(), true, false, summary, files);
        return log.append(id, entry, summary, next, sender.acknowledge().apply(receipt))
                ? Optional.of(receipt)
                : Optional.empty();
    }

    /** Repeats an attempt, which gives nothing if another writer got there first, on the newest state. */
    private Receipt revise(String dataset, BiFunction<LogId, DatasetState, Optional<Receipt>> attempt) {
        Lock lock = locks.get(dataset);
        Turns.await(lock::tryLock, "Earlier writes to " + dataset + " are still under way.");
        try {
            Optional<Receipt> receipt = Optional.empty();
            while (receipt.isEmpty()) {
                LogId id = log.idOf(dataset);
                receipt = attempt.apply(id, log.current(id));
            }
            return receipt.get();
        } finally {
            lock.unlock();
        }
    }

    private static void requireOneUnitEach(List<DataWarning> warnings, String wayOut) {
        warnings.stream()
                .filter(warning -> warning.check().equals(DataWarning.MIXED_UNITS))
                .findFirst()
                .ifPresent(mixed -> {
                    throw Problem.invalid(
                                    "unit",
                                    "Nothing was stored, because a series would mix two units. " + mixed.message() + " "
                                            + wayOut)
                            .asException();
                });
    }

    private void requireRoom(DatasetState current, DatasetState next) {
        if (next.rows() > maxRows && next.rows() > current.rows()) {
            throw Problem.invalid(
                            null,
                            String.format(
                                    Locale.ROOT,
                                    "The dataset would hold %,d series rows, past the limit of %,d (FORAGEWATCH_MAX_SERIES_ROWS).",
                                    next.rows(),
                                    maxRows))
                    .asException();
        }
    }
}
