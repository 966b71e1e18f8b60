package org.foragewatch.report.findings;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.foragewatch.events.Event.AnalysisProgressed;
import org.foragewatch.events.Event.FindingComputed;
import org.foragewatch.events.Finding;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.ledger.RevisionSummary;
import org.foragewatch.report.changes.ChangeReport;
import org.foragewatch.report.changes.Comparison;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.web.Paging;
import org.jspecify.annotations.Nullable;

/** The automatic findings of every dataset: the latest of each kind, and those before. */
@Singleton
public final class Findings {

    private static final String UP_TO =
            "from StoredFinding where dataset = ?1 and kind = ?2 and revision <= ?3 order by revision desc";

    private static final String LATEST = """
            from StoredFinding where dataset = ?1
            and (kind, revision) in (select kind, max(revision) from StoredFinding where dataset = ?1 group by kind)""";

    private static final Duration[] DELAY_BUCKETS = LongStream.of(
                    100, 250, 500, 1000, 2000, 3000, 5000, 10_000, 30_000, 120_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final Database database;
    private final MeterRegistry metrics;
    private final Contents contents;
    private final Revisions revisions;

    // Worth nothing after a restart, when the next report is half a second away.
    private final Map<List<String>, Double> progress = new ConcurrentHashMap<>();

    Findings(Database database, Contents contents, Revisions revisions, MeterRegistry metrics) {
        this.metrics = metrics;
        this.database = database;
        this.contents = contents;
        this.revisions = revisions;
    }

    /** The writes that make a finding the latest; none if that would go back to an older revision. Blocks. */
    public Optional<Publication> add(FindingComputed event) {
        Finding finding = event.finding();
        Optional<StoredFinding> previous = Database.await(
                database.first(StoredFinding.class, UP_TO, finding.dataset(), finding.kind(), Long.MAX_VALUE));
        if (previous.isPresent() && previous.get().revision >= finding.revision()) {
            return Optional.empty();
        }
        progress.remove(List.of(finding.dataset(), finding.kind()));
        Contents.Split split = contents.split(event);
        List<RevisionSummary> since = revisions.between(
                finding.dataset(), previous.map(before -> before.revision).orElse(0L), finding.revision());
        ChangeReport change = previous.map(before -> Comparison.between(
                        new Comparison.Side(
                                Json.read(before.envelope, Finding.class),
                                before.digest.equals(split.digest())
                                        ? event.conclusions()
                                        : Database.await(contents.conclusions(before.digest))),
                        new Comparison.Side(finding, event.conclusions()),
                        since))
                .orElse(ChangeReport.FIRST);
        // From the oldest update that this finding is the first to reflect.
        since.stream()
                .findFirst()
                .ifPresent(
                        oldest -> delayOf(finding.kind()).record(Duration.between(oldest.recordedAt(), Instant.now())));
        return Optional.of(Publication.ofLatest(
                split.write().and(DatabaseWrite.insert(new StoredFinding(finding, split, change))), finding, change));
    }

    private Timer delayOf(String kind) {
        return Timer.builder("foragewatch.update.to.finding")
                .tag("kind", kind)
                .serviceLevelObjectives(DELAY_BUCKETS)
                .register(metrics);
    }

    /** Notes how far a kind has come; empty if its finding has overtaken the news. Blocks. */
    public Optional<DatabaseWrite> progress(AnalysisProgressed event) {
        if (Database.await(latestRevision(event.dataset(), event.kind())) >= event.revision()) {
            return Optional.empty();
        }
        progress.put(List.of(event.dataset(), event.kind()), event.progress());
        return Optional.of(DatabaseWrite.NONE);
    }

    @Nullable
    Double progressOf(String dataset, String kind) {
        return progress.get(List.of(dataset, kind));
    }

    /** 0 before the first finding. */
    public Uni<Long> latestRevision(String dataset, String kind) {
        return database.first(
                        Long.class,
                        "select max(revision) from StoredFinding where dataset = ?1 and kind = ?2",
                        dataset,
                        kind)
                .map(latest -> latest.orElse(0L));
    }

    /** The finding of exactly that revision. */
    public Uni<Optional<Finding>> at(String dataset, String kind, long revision) {
        return database.first(
                        StoredFinding.class,
                        "from StoredFinding where dataset = ?1 and kind = ?2 and revision = ?3",
                        dataset,
                        kind,
                        revision)
                .chain(found -> found.map(
                                row -> contents.join(row.envelope, row.digest).map(Optional::of))
                        .orElseGet(() -> Uni.createFrom().item(Optional.empty())));
    }

    /** The latest finding of each kind that has one. */
    Uni<Map<String, FindingSummary>> summaries(String dataset) {
        return database.list(Object[].class, "select kind, brief " + LATEST, dataset)
                .map(rows -> rows.stream()
                        .collect(Collectors.toMap(
                                row -> (String) row[0], row -> Json.read((String) row[1], FindingSummary.class))));
    }

    Uni<List<StoredFinding>> latest(String dataset) {
        return database.list(StoredFinding.class, LATEST, dataset);
    }

    Uni<List<StoredFinding>> history(String dataset, String kind, Paging paging) {
        return database.page(StoredFinding.class, paging.rowsToRead(), UP_TO, dataset, kind, paging.before() - 1);
    }
}
