package org.foragewatch.report.changes;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a finding differs from the one before it.
 *
 * @param summary the same in a few sentences
 * @param conclusionsChanged whether more than estimates moved
 */
public record ChangeReport(
        String summary, @Nullable Long previousRevision, boolean conclusionsChanged, List<Difference> differences) {

    public static final ChangeReport FIRST =
            new ChangeReport("This is the first finding of its kind for the dataset.", null, true, List.of());

    /** Whether a verdict flipped; a link that changes its role is none. */
    public boolean changesAVerdict() {
        return differences.stream()
                .anyMatch(difference -> difference.type() == Difference.Type.VERDICT_CHANGED
                        && !difference.topic().equals("link"));
    }
}
