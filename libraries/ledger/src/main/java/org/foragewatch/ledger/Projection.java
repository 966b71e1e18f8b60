package org.foragewatch.ledger;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;

/**
 * Folds a {@link Log} into states. It remembers each dataset's newest, so that the next revision costs one step, and
 * starts any other from a checkpoint, so that the cost follows the dataset's size and not its age.
 */
public final class Projection {

    private static final long CACHED_ROWS = 10_000_000;
    private static final int OVERHEAD_IN_ROWS = 10_000;

    private final Log log;
    private final Checkpoints checkpoints;

    // It expires, because only one instance of a service hears that a dataset was erased.
    private final Cache<LogId, DatasetState> newest = Caffeine.newBuilder()
            .maximumWeight(CACHED_ROWS)
            .<LogId, DatasetState>weigher((id, state) -> OVERHEAD_IN_ROWS + state.rows())
            .expireAfterAccess(Duration.ofHours(1))
            .scheduler(Scheduler.systemScheduler())
            .build();

    public Projection(Log log) {
        this(log, Checkpoints.NONE);
    }

    public Projection(Log log, Checkpoints checkpoints) {
        this.log = log;
        this.checkpoints = checkpoints;
    }

    /** The dataset at a revision that the log holds; revision 0 is empty. */
    public DatasetState at(String dataset, long revision) {
        return at(new LogId(dataset, 0), revision);
    }

    public DatasetState at(LogId id, long revision) {
        DatasetState known = newest.getIfPresent(id);
        if (known != null && known.revision() == revision) {
            return known;
        }
        if (revision == 0) {
            return DatasetState.EMPTY;
        }
        Set<Long> retracted = log.retracted(id.dataset(), revision);
        boolean continues = known != null
                && known.revision() < revision
                && known.retracted().equals(retracted);
        DatasetState start = continues ? requireNonNull(known) : lastCheckpoint(id, revision, retracted);
        return keep(id, foldOn(start, id, revision, retracted));
    }

    /** The state that retracting an upload would give, as the revision after {@code current}. */
    public DatasetState without(String dataset, DatasetState current, long upload) {
        return without(new LogId(dataset, 0), current, upload);
    }

    public DatasetState without(LogId id, DatasetState current, long upload) {
        Set<Long> retracted = new HashSet<>(current.retracted());
        retracted.add(upload);
        return foldOn(lastCheckpoint(id, upload, retracted), id, current.revision(), retracted)
                .asNextRevision();
    }

    /** Keeps a state whose entry is safely stored. */
    public void remember(String dataset, DatasetState state) {
        remember(new LogId(dataset, 0), state);
    }

    public void remember(LogId id, DatasetState state) {
        keep(id, state);
    }

    public void forget(String dataset) {
        newest.asMap().keySet().removeIf(id -> id.dataset().equals(dataset));
    }

    private DatasetState keep(LogId id, DatasetState state) {
        DatasetState kept = state;
        if (state.needsCheckpoint()) {
            checkpoints.save(id, state.checkpoint());
            kept = state.asSaved();
        }
        newest.asMap().merge(id, kept, (old, fresh) -> old.revision() > fresh.revision() ? old : fresh);
        return kept;
    }

    private DatasetState foldOn(DatasetState start, LogId id, long revision, Set<Long> retracted) {
        return start.replay(log.read(id.dataset(), start.revision(), revision), revision, retracted);
    }

    /** The last one up to a revision that holds none of the retracted uploads. */
    private DatasetState lastCheckpoint(LogId id, long through, Set<Long> retracted) {
        long revision = checkpoints.newestThrough(id, through);
        if (revision == 0) {
            return DatasetState.EMPTY;
        }
        Set<Long> leftOut = log.retracted(id.dataset(), revision);
        long firstUnwanted = retracted.stream()
                .filter(upload -> !leftOut.contains(upload))
                .min(Long::compare)
                .orElse(Long.MAX_VALUE);
        return firstUnwanted <= revision
                ? lastCheckpoint(id, firstUnwanted - 1, retracted)
                : checkpoints
                        .load(id, revision)
                        .map(DatasetState::of)
                        .orElseGet(() -> lastCheckpoint(id, revision - 1, retracted));
    }
}
