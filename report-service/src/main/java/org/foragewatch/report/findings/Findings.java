package org.foragewatch.report.findings;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.foragewatch.events.Event.AnalysisProgressed;
import org.foragewatch.events.Event.FindingComputed;
import org.foragewatch.events.Finding;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.infrastructure.Erasable;
import org.foragewatch.infrastructure.Inbox;
import org.foragewatch.ledger.RevisionSummary;
import org.foragewatch.report.changes.ChangeReport;
import org.foragewatch.report.changes.Comparison;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.web.Paging;
import org.jspecify.annotations.Nullable;

/** The automatic findings of every dataset: the latest of each kind, and those before. */
@Singleton
public final class Findings implements Erasable {

    private static final String OF_KIND = "from StoredFinding where dataset = ?1 and kind = ?2";
    private static final String NEWEST_FIRST = " order by revision desc, methodVersion desc";

    /** Each kind's findings of its newest revision; the last of a kind is its latest. */
    private static final String AT_NEWEST = """
            from StoredFinding where dataset = ?1
            and (kind, revision) in (select kind, max(revision) from StoredFinding where dataset = ?1 group by kind)
            order by methodVersion""";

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

    /** The writes that make a finding the latest; none unless its revision, or else its method, is newer. Blocks. */
    public Optional<Publication> add(FindingComputed event) {
        Finding finding = event.finding();
        progress.remove(List.of(finding.dataset(), finding.kind()));
        Optional<StoredFinding> previous = Database.await(
                database.first(StoredFinding.class, OF_KIND + NEWEST_FIRST, finding.dataset(), finding.kind()));
        if (previous.isPresent() && !previous.get().position().isBefore(FindingPosition.of(finding))) {
            return Optional.empty();
        }
        Contents.Split split = contents.split(event);
        // A first finding has nothing to be compared with.
        List<RevisionSummary> since = previous.map(
                        before -> revisions.complete(finding.dataset(), before.revision, finding.revision()))
                .orElseGet(() -> revisions.between(finding.dataset(), 0, 1));
        ChangeReport change = previous.map(before -> Comparison.between(
                        new Comparison.Side(
                                Json.read(before.envelope, Finding.class),
                                before.digest.equals(split.digest())
                                        ? event.conclusions()
                                        : contents.conclusions(before.digest)),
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

    /** Tables that another dataset's findings share stay. */
    @Override
    public Inbox.Reaction erase(String dataset) {
        DatabaseWrite findings = DatabaseWrite.sql("""
                with findings as (delete from stored_finding where dataset = ?1 returning digest),
                     reanalyses as (delete from reanalysis where dataset = ?1 returning digest)
                delete from content where digest in (select digest from findings union select digest from reanalyses)
                and not exists (select from stored_finding where digest = content.digest and dataset <> ?1)
                and not exists (select from reanalysis where digest = content.digest and dataset <> ?1)""", dataset);
        return new Inbox.Reaction(
                findings.and(Erasable.rowsOf(dataset, "known_revision")),
                () -> progress.keySet().removeIf(key -> key.get(0).equals(dataset)));
    }

    private Timer delayOf(String kind) {
        return Timer.builder("foragewatch.update.to.finding")
                .tag("kind", kind)
                .serviceLevelObjectives(DELAY_BUCKETS)
                .register(metrics);
    }

    /** Notes how far a kind has come; empty if its finding has overtaken the news. Blocks. */
    public Optional<DatabaseWrite> progress(AnalysisProgressed event) {
        if (Database.await(latestPosition(event.dataset(), event.kind())).settles(event.revision())) {
            return Optional.empty();
        }
        progress.put(List.of(event.dataset(), event.kind()), event.progress());
        return Optional.of(DatabaseWrite.NONE);
    }

    @Nullable
    Double progressOf(String dataset, String kind) {
        return progress.get(List.of(dataset, kind));
    }

    /** At revision 0 before the first finding. */
    public Uni<FindingPosition> latestPosition(String dataset, String kind) {
        return database.first(Object[].class, "select revision, methodVersion " + OF_KIND + NEWEST_FIRST, dataset, kind)
                .map(latest -> latest.map(row -> FindingPosition.ofStored(kind, (Long) row[0], (Integer) row[1]))
                        .orElse(FindingPosition.beforeFirst(kind)));
    }

    /** The same for every kind. */
    public Uni<List<FindingPosition>> latestPositions(String dataset) {
        return summaries(dataset)
                .map(latest -> Catalog.kinds().stream()
                        .map(kind -> Optional.ofNullable(latest.get(kind))
                                .map(Latest::position)
                                .orElse(FindingPosition.beforeFirst(kind)))
                        .toList());
    }

    /** The finding of exactly that revision, by the newest method that analysed it. */
    public Uni<Optional<Finding>> at(String dataset, String kind, long revision) {
        return at(dataset, kind, revision, OptionalLong.empty());
    }

    Uni<Optional<Finding>> at(String dataset, String kind, long revision, OptionalLong methodVersion) {
        return database.list(
                        StoredFinding.class, OF_KIND + " and revision = ?3" + NEWEST_FIRST, dataset, kind, revision)
                .chain(rows -> rows.stream()
                        .filter(row -> methodVersion.isEmpty()
                                || methodVersion.getAsLong() == row.position().methodVersion())
                        .findFirst()
                        .map(row -> contents.join(row.envelope, row.digest).map(Optional::of))
                        .orElseGet(() -> Uni.createFrom().item(Optional.empty())));
    }

    /** A finding without its bulk. */
    record Latest(FindingPosition position, FindingSummary summary) {}

    /** The latest finding of each kind that has one. */
    Uni<Map<String, Latest>> summaries(String dataset) {
        return database.list(Object[].class, "select kind, revision, methodVersion, brief " + AT_NEWEST, dataset)
                .map(rows -> rows.stream()
                        .map(row -> new Latest(
                                FindingPosition.ofStored((String) row[0], (Long) row[1], (Integer) row[2]),
                                Json.read((String) row[3], FindingSummary.class)))
                        .collect(Collectors.toMap(
                                latest -> latest.position().kind(), latest -> latest, (older, newer) -> newer)));
    }

    Uni<Map<String, StoredFinding>> latest(String dataset) {
        return database.list(StoredFinding.class, AT_NEWEST, dataset)
                .map(rows ->
                        rows.stream().collect(Collectors.toMap(row -> row.kind, row -> row, (older, newer) -> newer)));
    }

    /** A page of revisions with all their findings, newest first, since a page can end only between revisions. Blocks. */
    Paging.Page<StoredFinding> history(String dataset, String kind, Paging paging) {
        List<Long> newest = Database.await(database.page(
                Long.class,
                paging.rowsToRead(),
                "select distinct revision " + OF_KIND + " and revision < ?3 order by revision desc",
                dataset,
                kind,
                paging.before()));
        Paging.Page<Long> page = paging.page(newest, revision -> revision, revision -> revision);
        List<StoredFinding> rows = newest.isEmpty()
                ? List.of()
                : Database.await(database.list(
                        StoredFinding.class,
                        OF_KIND + " and revision between ?3 and ?4" + NEWEST_FIRST,
                        dataset,
                        kind,
                        Collections.min(page.items()),
                        newest.get(0)));
        return new Paging.Page<>(rows, page.nextBefore());
    }
}
