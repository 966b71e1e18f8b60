package org.foragewatch.ledger;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Tables;

/** A dataset at one revision: the fold of its unretracted uploads, in order. Immutable. */
public final class DatasetState {

    /** What reading an entry costs besides its rows. */
    private static final int ENTRY_IN_ROWS = 500;

    /** A log that costs less than this to fold is not worth a checkpoint. */
    private static final int NEGLIGIBLE_ROWS = 50_000;

    public static final DatasetState EMPTY = new DatasetState(0, Set.of(), new Fold(), 0);

    private final long revision;
    private final Set<Long> retracted;
    private final Fold fold;
    private final Dataset data;

    /** The rows that would be read to fold this state again, from its last checkpoint. */
    private final long cost;

    private DatasetState(long revision, Set<Long> retracted, Fold fold, long cost) {
        this(revision, retracted, fold, new Dataset(fold.tables()), cost);
    }

    private DatasetState(long revision, Set<Long> retracted, Fold fold, Dataset data, long cost) {
        this.revision = revision;
        this.retracted = Set.copyOf(retracted);
        this.fold = fold;
        this.data = data;
        this.cost = cost;
    }

    static DatasetState of(Checkpoint checkpoint) {
        return new DatasetState(checkpoint.revision, checkpoint.retracted, new Fold(checkpoint.fold), 0).asSaved();
    }

    Checkpoint checkpoint() {
        return new Checkpoint(revision, retracted, fold.save());
    }

    boolean needsCheckpoint() {
        return cost > rowsOf(data.tables()) * 3 / 2 + NEGLIGIBLE_ROWS;
    }

    DatasetState asSaved() {
        return new DatasetState(revision, retracted, fold, data, rowsOf(data.tables()));
    }

    private static long costOf(Entry entry) {
        return ENTRY_IN_ROWS
                + (entry instanceof Entry.Uploaded sent ? rowsOf(sent.upload().tables()) : 0);
    }

    /** A boundary's text counts as a row for each point, or about twenty characters. */
    private static long rowsOf(Tables tables) {
        return tables.series().stream().mapToLong(Series::size).sum()
                + tables.stocks().size()
                + tables.links().size()
                + tables.diets().size()
                + tables.boundaries().stream()
                        .mapToLong(boundary -> boundary.wkt().length() / 20)
                        .sum();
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
        DatasetState state = new DatasetState(entry.revision(), retracted, next, cost + costOf(entry));
        warnings.addAll(UnknownStocks.in(entry.upload().tables().links(), state.data()));
        List<DataWarning> outdatedBefore = fold.outdatedSamplings(data);
        next.outdatedSamplings(state.data).stream()
                .filter(warning -> !outdatedBefore.contains(warning))
                .forEach(warnings::add);
        List<Change> changes = Change.between(this, state);
        // An outranked assessment changes nothing yet, but counts again if the newer one is retracted.
        return new Step(state, changes, List.copyOf(warnings), changes.isEmpty() && next.hasSameBackground(fold));
    }

    DatasetState replay(Stream<Entry> entries, long through, Set<Long> retractedThen) {
        Fold next = new Fold(fold);
        AtomicLong last = new AtomicLong(revision);
        AtomicLong read = new AtomicLong(cost);
        entries.forEachOrdered(entry -> {
            read.addAndGet(costOf(entry));
            if (entry.revision() != last.incrementAndGet()) {
                throw new IllegalStateException("The log lacks revision " + last);
            }
            if (entry instanceof Entry.Uploaded uploaded && !retractedThen.contains(entry.revision())) {
                next.apply(uploaded);
            }
        });
        if (last.get() != through) {
            throw new IllegalStateException("The log ends before revision " + through);
        }
        return new DatasetState(through, retractedThen, next, read.get());
    }

    /** The same data as the revision that a retraction makes. */
    DatasetState asNextRevision() {
        return new DatasetState(revision + 1, retracted, fold, data, cost + ENTRY_IN_ROWS);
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
        return Stream.concat(fold.standingWarnings().stream(), fold.outdatedSamplings(data).stream())
                .toList();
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
