package org.foragewatch.report.findings;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.events.Event;
import org.foragewatch.infrastructure.BackgroundTasks;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.LaneExecutor;
import org.foragewatch.infrastructure.Stalls;
import org.foragewatch.report.forwarding.Ingest;
import org.foragewatch.report.status.BrokerProbe;
import org.foragewatch.science.Catalog;
import org.foragewatch.web.DatasetSummary;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Holds every dataset's findings against its newest revision. Findings that neither come nor make progress are asked
 * for again, since Kafka may have lost a record on their way, and show as a stall.
 */
@Singleton
public final class OverdueFindings {

    private static final Logger LOG = Logger.getLogger(OverdueFindings.class);
    private static final Duration LOOK_EVERY = Duration.ofSeconds(5);
    private static final Duration FIRST_WAIT = Duration.ofSeconds(20);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);
    private static final int ASKED_AT_ONCE = 10;

    private final Database database;
    private final Findings findings;
    private final Ingest ingest;
    private final BrokerProbe broker;
    private final Stalls stalls;
    private final LaneExecutor lanes;

    // Only the lane that looks uses these.
    private Map<Lane, Standstill> standstills = Map.of();
    private final Map<String, Instant> lastAsked = new HashMap<>();

    private record Lane(String dataset, String kind) {}

    /** How far a kind had come, and since when it has come no further. */
    private record Standstill(long revision, @Nullable Double progress, Instant since) {}

    OverdueFindings(
            Database database,
            Findings findings,
            Ingest ingest,
            BrokerProbe broker,
            Stalls stalls,
            BackgroundTasks background) {
        this.database = database;
        this.findings = findings;
        this.ingest = ingest;
        this.broker = broker;
        this.stalls = stalls;
        this.lanes = background.executor("overdue", 1);
    }

    void start(@Observes StartupEvent started, BackgroundTasks background) {
        background.every(LOOK_EVERY, () -> lanes.run("Looking for overdue findings", this::look));
    }

    /** Passes linking's request on. It asks again if this fails. */
    public void resend(Event.EntriesMissed missed) {
        String revisions = missed.revisions().stream()
                .map(revision -> "revision=" + revision)
                .collect(Collectors.joining("&"));
        ingest.post("/admin/refresh/" + missed.dataset() + "?" + revisions)
                .subscribe()
                .with(sent -> {}, failure -> LOG.warnf("Ingest did not send %s again: %s", missed, failure));
    }

    private boolean look() {
        Map<String, DatasetSummary> datasets = Stream.of(Database.await(ingest.get("/datasets", DatasetSummary[].class)
                        .onFailure(Ingest::isUnreachable)
                        .recoverWithItem(new DatasetSummary[0])))
                .collect(Collectors.toMap(DatasetSummary::dataset, dataset -> dataset));
        standstills = standstillsOf(datasets.values());
        Map<String, List<Lane>> behind = standstills.keySet().stream().collect(Collectors.groupingBy(Lane::dataset));
        List<Stalls.Wait> waits = behind.values().stream().map(this::waitOf).toList();
        stalls.set(this, waits);
        lastAsked.keySet().retainAll(behind.keySet());
        List<String> due = waits.stream()
                .filter(wait -> isDue(requireNonNull(datasets.get(wait.dataset())), wait.since()))
                .map(wait -> requireNonNull(wait.dataset()))
                .limit(ASKED_AT_ONCE)
                .toList();
        if (!due.isEmpty() && Database.await(broker.isUp())) {
            due.forEach(this::askAgain);
        }
        return false;
    }

    private Map<Lane, Standstill> standstillsOf(Collection<DatasetSummary> datasets) {
        List<Object[]> behind = Database.await(database.sql(
                Object[].class,
                """
                select newest.dataset, kinds.kind, found.revision
                from unnest(cast(?1 as text[]), cast(?2 as bigint[])) newest (dataset, revision),
                     unnest(cast(?3 as text[])) kinds (kind),
                     lateral (select coalesce(max(revision), 0) as revision from stored_finding
                              where dataset = newest.dataset and kind = kinds.kind) found
                where found.revision < newest.revision""",
                datasets.stream().map(DatasetSummary::dataset).toArray(String[]::new),
                datasets.stream().map(DatasetSummary::revision).toArray(Long[]::new),
                Catalog.kinds().toArray(String[]::new)));
        Map<Lane, Standstill> now = new HashMap<>();
        for (Object[] row : behind) {
            Lane lane = new Lane((String) row[0], (String) row[1]);
            Standstill seen =
                    new Standstill((Long) row[2], findings.progressOf(lane.dataset(), lane.kind()), Instant.now());
            Standstill before = standstills.getOrDefault(lane, seen);
            boolean moved = before.revision() != seen.revision() || !Objects.equals(before.progress(), seen.progress());
            now.put(lane, moved ? seen : before);
        }
        return now;
    }

    private Stalls.Wait waitOf(List<Lane> behind) {
        Instant since = behind.stream()
                .map(lane -> requireNonNull(standstills.get(lane)).since())
                .min(Instant::compareTo)
                .orElseThrow();
        String kinds = behind.size() > 3
                ? behind.size() + " analyses"
                : behind.stream().map(Lane::kind).sorted().collect(Collectors.joining(", "));
        return new Stalls.Wait("awaits the findings of " + kinds, behind.get(0).dataset(), since);
    }

    /** An upload counts as asking. Each wait is as long as all before it. */
    private boolean isDue(DatasetSummary dataset, Instant since) {
        Instant asked =
                Collections.max(List.of(since, dataset.updatedAt(), lastAsked.getOrDefault(dataset.dataset(), since)));
        Duration wait = Collections.min(List.of(Duration.between(since, asked), LONGEST_WAIT));
        return Instant.now().isAfter(asked.plus(Collections.max(List.of(wait, FIRST_WAIT))));
    }

    private void askAgain(String dataset) {
        if (lastAsked.put(dataset, Instant.now()) == null) {
            LOG.warnf("The findings of %s are overdue, and are asked for again", dataset);
        }
        Database.await(ingest.post("/admin/refresh/" + dataset)
                .onFailure(Ingest::isNotFound)
                .recoverWithNull());
    }
}
