package org.foragewatch.science.analysis;

import java.util.List;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.description.Description;

/**
 * One kind of finding, as a pure function.
 *
 * <p>{@link #run} sees only what {@link #select} returned, so those inputs and the settings identify a result, and an
 * upload that leaves them alone recomputes nothing.
 *
 * @param <S> the settings: a record whose components are marked with {@code Setting}
 * @param <I> the inputs: anything that {@link Fingerprint} can digest
 */
public interface Analysis<S extends Record, I> {

    About about();

    /** Its guide, columns and figures, from which every view of it is drawn. */
    default Description description() {
        return Description.NONE;
    }

    Class<S> settingsType();

    /**
     * Picks out what the analysis reads, quickly.
     *
     * @throws NotApplicableException if the dataset lacks it
     */
    I select(Dataset data, List<Link> links, S settings);

    /** A rough forecast of the seconds of one core that {@link #run} takes, to hold against the work limit. */
    default double work(I inputs, S settings) {
        return 0;
    }

    /** The settings that {@link #work} grows with, to name to a user who asks for too much. */
    default List<String> workSettings() {
        return List.of();
    }

    Result run(I inputs, S settings, Execution execution);

    /**
     * What an analysis is.
     *
     * @param kind its name in routes and settings
     * @param question what it asks, in a manager's words
     * @param method its source, as {@code doi:...}
     * @param version raised whenever the same inputs would give another result, which retires cached ones
     */
    record About(String kind, String title, String question, String method, int version) {}
}
