package org.foragewatch.ledger;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.HashSet;
import java.util.Set;

/** Folds a {@link Log} into states, and remembers each dataset's newest so that the next revision costs one step. */
public final class Projection {

    private static final long CACHED_ROWS = 10_000_000;
    private static final int OVERHEAD_IN_ROWS = 10_000;

    private final Log log;
    private final Cache<String, DatasetState> newest = Caffeine.newBuilder()
            .maximumWeight(CACHED_ROWS)
            .<String, DatasetState>weigher((dataset, state) -> OVERHEAD_IN_ROWS + state.rows())
            .build();

    public Projection(Log log) {
        this.log = log;
    }

    /** The dataset at a revision that the log holds; revision 0 is empty. */
    public DatasetState at(String dataset, long revision) {
        DatasetState known = newest.getIfPresent(dataset);
        if (known != null && known.revision() == revision) {
            return known;
        }
        Set<Long> retracted = log.retracted(dataset, revision);
        boolean continues = known != null
                && known.revision() < revision
                && known.retracted().equals(retracted);
        DatasetState start = continues ? requireNonNull(known) : DatasetState.EMPTY;
        DatasetState state = start.replay(log.read(dataset, start.revision(), revision), revision, retracted);
        remember(dataset, state);
        return state;
    }

    /** The state that retracting an upload would give, as the revision after {@code current}. */
    public DatasetState without(String dataset, DatasetState current, long upload) {
        Set<Long> retracted = new HashSet<>(current.retracted());
        retracted.add(upload);
        return DatasetState.EMPTY.replay(log.read(dataset, 0, current.revision()), current.revision() + 1, retracted);
    }

    /** Keeps a state whose entry is safely stored. */
    public void remember(String dataset, DatasetState state) {
        newest.asMap().merge(dataset, state, (old, fresh) -> old.revision() > fresh.revision() ? old : fresh);
    }
}
