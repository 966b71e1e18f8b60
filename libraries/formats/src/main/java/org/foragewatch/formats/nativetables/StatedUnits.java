package org.foragewatch.formats.nativetables;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.foragewatch.formats.intake.Unit;
import org.foragewatch.science.data.Metric;

/** Makes one unit of what a heading and a cell in the column of units both say. */
final class StatedUnits {

    private static final Pattern MULTIPLE =
            Pattern.compile("(?i)(?:in |[x×] ?)?(?:['’]?1?(?:,?000)+s?|10\\^\\d|(?:thousand|million|billion)s?)");

    private StatedUnits() {}

    /** Empty if they contradict each other. */
    static Optional<String> of(String heading, String cell, Metric metric) {
        Unit ofHeading = Unit.of(heading, metric);
        Unit ofCell = Unit.of(cell, metric);
        if (ofHeading.label().equalsIgnoreCase(ofCell.label())
                && ofHeading.factor().compareTo(ofCell.factor()) == 0) {
            return Optional.of(heading);
        }
        if (MULTIPLE.matcher(heading).matches() && ofCell.factor().compareTo(BigDecimal.ONE) == 0) {
            return Optional.of(heading + " " + cell);
        }
        return Optional.empty();
    }
}
