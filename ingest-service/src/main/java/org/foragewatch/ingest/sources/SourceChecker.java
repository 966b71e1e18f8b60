package org.foragewatch.ingest.sources;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import org.foragewatch.infrastructure.BackgroundTasks;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.LaneExecutor;
import org.foragewatch.infrastructure.OutageException;
import org.foragewatch.ingest.agencies.AgencyClient;
import org.foragewatch.ingest.agencies.AgencyException;
import org.foragewatch.ingest.log.DatasetLog;
import org.foragewatch.ingest.uploads.Uploads;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Checks the sources that are due, one at a time. */
@Singleton
final class SourceChecker {

    private static final Logger LOG = Logger.getLogger(SourceChecker.class);

    private final Sources sources;
    private final AgencyClient client;
    private final Uploads uploads;
    private final DatasetLog log;
    private final Database database;
    private final LaneExecutor lane;
    private volatile @Nullable Source current;

    SourceChecker(
            Sources sources,
            AgencyClient client,
            Uploads uploads,
            DatasetLog log,
            Database database,
            BackgroundTasks background) {
        this.sources = sources;
        this.client = client;
        this.uploads = uploads;
        this.log = log;
        this.database = database;
        this.lane = background.executor("sources", 1);
    }

    void start(@Observes StartupEvent started, BackgroundTasks background) {
        background.every(Duration.ofSeconds(2), this::wake);
        background.everyBlocking("Renewing a source's lease", Sources.LEASE.dividedBy(4), () -> {
            Source source = current;
            if (source != null) {
                Database.await(sources.renew(source));
            }
        });
    }

    void wake() {
        lane.run("Checking sources", () -> {
            Optional<Source> due = sources.claimDue();
            due.ifPresent(this::check);
            return due.isPresent();
        });
    }

    private void check(Source source) {
        current = source;
        try {
            Round round = new Round(source, log.state(source.dataset, OptionalLong.empty()), client, uploads);
            Check check = attempt(source, round);
            if (check.status() != Check.Status.CHANGED) {
                Database.await(
                        database.commit(sources.finish(source, check, round.memoryAfter(check), round.pausedUntil())));
            }
            if (check.status() == Check.Status.FAILED && source.failures == 0) {
                LOG.warnf("The check of %s for %s failed: %s", source.agency, source.dataset, check.detail());
            }
        } catch (CancellationException unfollowed) {
            LOG.debug("A check was given up", unfollowed);
        } finally {
            current = null;
        }
    }

    /** A check that makes a revision is stored with it. */
    private Check attempt(Source source, Round round) {
        try {
            return round.run(check -> sources.finish(source, check, round.memoryAfter(check), round.pausedUntil()));
        } catch (AgencyException e) {
            return Check.failed(e.getMessage() + " Nothing was stored.", false);
        } catch (RuntimeException e) {
            if (e instanceof CancellationException || OutageException.explains(e)) {
                throw e;
            }
            LOG.error("A check failed", e);
            return Check.failed("An internal error, which ingest's log has in full: " + e, false);
        }
    }
}
