package org.foragewatch.report.changes;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a finding differs from the one before it.
 *
 * @param summary the same in a few sentences
 * @param conclusionsChanged whether more than estimates moved
 * @param methodChange null if the two are by the same version of the method
 */
public record ChangeReport(
        String summary,
        @Nullable Long previousRevision,
        boolean conclusionsChanged,
        List<Difference> differences,
        @Nullable MethodChange methodChange) {

    /** The versions of the method before and after. */
    public record MethodChange(int from, int to) {}

    public static final ChangeReport FIRST =
            new ChangeReport("This is the first finding of its kind for the dataset.", null, true, List.of(), null);

    /** Whether a verdict flipped; a link that changes its role is none. */
    public boolean changesAVerdict() {
        return differences.stream()
                .anyMatch(difference -> difference.type() == Difference.Type.VERDICT_CHANGED
                        && !difference.topic().equals("link"));
    }
}
