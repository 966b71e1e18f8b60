package org.foragewatch.report.findings;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.foragewatch.events.Event.RevisionAnnounced;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.infrastructure.OutageException;
import org.foragewatch.ledger.RevisionSummary;
import org.foragewatch.report.forwarding.Ingest;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.web.DatasetSummary;

/** The revisions that ingest has announced. */
@Singleton
public final class Revisions {

    private static final int FETCHED_AT_ONCE = 50;

    private final Database database;
    private final Ingest ingest;

    Revisions(Database database, Ingest ingest) {
        this.database = database;
        this.ingest = ingest;
    }

    /** Stores a revision and then the news of it, unless it is known. */
    public DatabaseWrite add(RevisionAnnounced event, DatabaseWrite news) {
        return DatabaseWrite.ifChanges(
                news,
                "insert into known_revision values (?1, ?2, ?3) on conflict do nothing",
                event.dataset(),
                event.summary().revision(),
                Json.write(event.summary()));
    }

    /** Those with {@code after < revision <= through}, in order. Blocks. */
    List<RevisionSummary> between(String dataset, long after, long through) {
        return Database.await(database.list(
                        String.class,
                        "select summary from KnownRevision where dataset = ?1 and revision > ?2 and revision <= ?3 order by revision",
                        dataset,
                        after,
                        through))
                .stream()
                .map(json -> Json.read(json, RevisionSummary.class))
                .toList();
    }

    /** The same, and ingest is asked for any whose announcement was lost or is late. Blocks. */
    List<RevisionSummary> complete(String dataset, long after, long through) {
        SortedMap<Long, RevisionSummary> all = new TreeMap<>();
        between(dataset, after, through).forEach(known -> all.put(known.revision(), known));
        for (long revision = through; revision > after; revision--) {
            if (!all.containsKey(revision)) {
                List<RevisionSummary> fetched = fetch(dataset, revision, revision - after);
                if (fetched.isEmpty()) {
                    break;
                }
                fetched.forEach(summary -> all.put(summary.revision(), summary));
            }
        }
        return List.copyOf(all.tailMap(after + 1).values());
    }

    private record Listing(List<RevisionSummary> items) {}

    /** Empty if the dataset has been erased. */
    private List<RevisionSummary> fetch(String dataset, long last, long count) {
        String route = "/datasets/%s/revisions?before=%d&limit=%d"
                .formatted(dataset, last + 1, Math.min(count, FETCHED_AT_ONCE));
        return Database.await(ingest.get(route, Listing.class)
                .map(Listing::items)
                .onFailure(Ingest::isNotFound)
                .recoverWithItem(List.of())
                .onFailure()
                .transform(failure ->
                        new OutageException("Ingest did not list the revisions of " + dataset + ".", failure)));
    }

    /** Fails with a 404 unless the dataset exists. Ingest knows of one whose announcement is still on its way. */
    public Uni<Long> requireKnown(String dataset) {
        return announced(dataset).chain(known -> known > 0 ? Uni.createFrom().item(known) : recorded(dataset));
    }

    /** The newest revision by ingest's word or, while ingest is away, by its announcements. */
    public Uni<Long> newest(String dataset) {
        return recorded(dataset).onFailure(Ingest::isUnreachable).recoverWithUni(() -> requireKnown(dataset));
    }

    private Uni<Long> recorded(String dataset) {
        return ingest.get("/datasets/" + dataset, DatasetSummary.class).map(DatasetSummary::revision);
    }

    private Uni<Long> announced(String dataset) {
        return database.first(Long.class, "select max(revision) from KnownRevision where dataset = ?1", dataset)
                .map(newest -> newest.orElse(0L));
    }
}
