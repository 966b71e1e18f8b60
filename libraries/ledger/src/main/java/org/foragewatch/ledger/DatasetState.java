package org.foragewatch.ledger;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Series;

/** A dataset at one revision: the fold of its unretracted uploads, in order. Immutable. */
public final class DatasetState {

    public static final DatasetState EMPTY = new DatasetState(0, Set.of(), new Fold());

    private final long revision;
    private final Set<Long> retracted;
    private final Fold fold;
    private final Dataset data;

    private DatasetState(long revision, Set<Long> retracted, Fold fold) {
        this.revision = revision;
        this.retracted = Set.copyOf(retracted);
        this.fold = fold;
        this.data = new Dataset(fold.tables());
    }

    /**
     * What an upload would do.
     *
     * @param repeat it only repeats what is held, and so makes no revision
     */
    public record Step(DatasetState next, List<Change> changes, List<DataWarning> warnings, boolean repeat) {}

    public Step consider(Entry.Uploaded entry) {
        Fold next = new Fold(fold);
        List<DataWarning> warnings = new ArrayList<>(next.apply(entry));
        DatasetState state = new DatasetState(entry.revision(), retracted, next);
        warnings.addAll(UnknownStocks.in(entry.upload().tables().links(), state.data()));
        List<Change> changes = Change.between(this, state);
        // An outranked assessment changes nothing yet, but counts again if the newer one is retracted.
        return new Step(state, changes, List.copyOf(warnings), changes.isEmpty() && next.hasSameOutranked(fold));
    }

    DatasetState replay(Stream<Entry> entries, long through, Set<Long> retractedThen) {
        Fold next = new Fold(fold);
        AtomicLong last = new AtomicLong(revision);
        entries.forEachOrdered(entry -> {
            if (entry.revision() != last.incrementAndGet()) {
                throw new IllegalStateException("The log lacks revision " + last);
            }
            if (entry instanceof Entry.Uploaded uploaded && !retractedThen.contains(entry.revision())) {
                next.apply(uploaded);
            }
        });
        return new DatasetState(through, retractedThen, next);
    }

    public long revision() {
        return revision;
    }

    public Set<Long> retracted() {
        return retracted;
    }

    public Dataset data() {
        return data;
    }

    public ObjectNode settings() {
        return fold.settings().deepCopy();
    }

    /** The warnings that still stand: a series that is replaced sheds those of its earlier uploads. */
    public List<DataWarning> warnings() {
        return fold.standingWarnings();
    }

    /** The upload that last changed a series of this state. */
    public long originOf(Series series) {
        return fold.originOf(series);
    }

    /** How many values the series hold. */
    public int rows() {
        return data.tables().series().stream().mapToInt(Series::size).sum();
    }
}
