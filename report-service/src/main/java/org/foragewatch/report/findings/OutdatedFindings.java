package org.foragewatch.report.findings;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.foragewatch.infrastructure.BackgroundTasks;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.LaneExecutor;
import org.foragewatch.report.changes.MethodVersions;
import org.foragewatch.report.forwarding.Ingest;
import org.foragewatch.report.live.LiveFeed;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Analysis.About;
import org.foragewatch.web.ProblemException;
import org.jboss.logging.Logger;

/**
 * Has a dataset analysed again while a kind has its finding by an older method than this release's. It
 * goes by what is stored and asks until that is current, so the services may be upgraded in any order. Datasets go one
 * at a time, which leaves the queues free for uploads.
 */
@Singleton
final class OutdatedFindings {

    private static final Logger LOG = Logger.getLogger(OutdatedFindings.class);
    private static final Duration LOOK_EVERY = Duration.ofSeconds(20);
    private static final Duration SHORTEST_WAIT = Duration.ofSeconds(20);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);

    private final Database database;
    private final Findings findings;
    private final Ingest ingest;
    private final LiveFeed feed;

    /** Grows while datasets stay outdated, as they do until the last service is upgraded. */
    private volatile Duration maxWait = SHORTEST_WAIT;

    OutdatedFindings(Database database, Findings findings, Ingest ingest, LiveFeed feed) {
        this.database = database;
        this.findings = findings;
        this.ingest = ingest;
        this.feed = feed;
    }

    void start(@Observes StartupEvent started, BackgroundTasks background) {
        LaneExecutor executor = background.executor("refresh", 1);
        background.every(
                LOOK_EVERY,
                () -> executor.run("Refreshing outdated findings", () -> {
                    refreshAll();
                    return false;
                }));
    }

    private void refreshAll() {
        List<String> refusals = new ArrayList<>();
        for (String dataset : candidates()) {
            try {
                if (isDue(dataset)) {
                    refresh(dataset);
                }
            } catch (ProblemException refusal) {
                refusals.add(dataset + ": " + refusal.problem().detail());
            }
        }
        if (!refusals.isEmpty()) {
            LOG.warnf(
                    "Ingest will be asked again to refresh %d datasets, such as %s", refusals.size(), refusals.get(0));
        }
    }

    /** The datasets whose latest finding of some kind is not of its current version. */
    private List<String> candidates() {
        List<About> kinds = Catalog.ALL.stream().map(Analysis::about).toList();
        return Database.await(database.sql(
                String.class,
                """
                select distinct known.dataset
                from (select distinct dataset from known_revision) known,
                     unnest(cast(?1 as text[]), cast(?2 as integer[]), cast(?3 as integer[])) method (kind, version, released)
                where method.version > coalesce((
                    select coalesce(nullif(method_version, 0), method.released) from stored_finding
                    where dataset = known.dataset and kind = method.kind
                    order by revision desc, method_version desc limit 1), 0)
                order by 1""",
                kinds.stream().map(About::kind).toArray(String[]::new),
                kinds.stream().map(About::version).toArray(Integer[]::new),
                kinds.stream()
                        .map(about -> MethodVersions.released(about.kind()))
                        .toArray(Integer[]::new)));
    }

    private boolean isDue(String dataset) {
        List<FindingPosition> outdated = Database.await(outdated(dataset));
        // Findings that are merely missing may be on their way, and are for OverdueFindings to ask for.
        return outdated.stream().anyMatch(latest -> latest.revision() > 0);
    }

    private void refresh(String dataset) {
        // Ingest may be starting beside this service.
        Database.await(ingest.post("/admin/refresh/" + dataset)
                .onFailure(Ingest::isUnreachable)
                .retry()
                .withBackOff(Duration.ofMillis(500), Duration.ofSeconds(2))
                .atMost(30));
        boolean current = Database.await(feed.await(dataset, maxWait, () -> outdated(dataset), List::isEmpty))
                .isEmpty();
        maxWait = current ? SHORTEST_WAIT : Collections.min(List.of(maxWait.multipliedBy(2), LONGEST_WAIT));
    }

    private Uni<List<FindingPosition>> outdated(String dataset) {
        return findings.latestPositions(dataset)
                .map(all -> all.stream().filter(FindingPosition::isOutdated).toList());
    }
}
