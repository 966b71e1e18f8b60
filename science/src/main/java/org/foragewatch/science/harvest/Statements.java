package org.foragewatch.science.harvest;

import java.util.stream.Collectors;
import org.foragewatch.science.support.Phrases;
import org.foragewatch.science.support.Verdict;

/** What may be said of one predator. */
final class Statements {

    private Statements() {}

    static String of(PredatorOutlook outlook) {
        return switch (outlook.status()) {
            case NO_PREY_MODEL ->
                outlook.prey().stream()
                        .map(fit -> fit.prey().stock().label() + ": " + fit.reason())
                        .collect(Collectors.joining(" ", "None of its prey is modelled. ", ""));
            case NOT_FITTED -> "The data cannot tell: its dependence on prey has no estimate.";
            case NEGATIVE ->
                "Its correlation with prey runs the wrong way, which does not show that fishing is harmless.";
            case OK ->
                ofClosure(
                        outlook.withoutFishing().orElseThrow(), outlook.effect().verdict());
        };
    }

    private static String ofClosure(EffectRow row, Verdict verdict) {
        EffectRow.Gain gain = row.gain();
        String change;
        if (gain.growthMost() == 0) {
            change = "adds nothing to its growth, since its prey would not change within the observed range.";
        } else if (verdict == Verdict.POSITIVE) {
            change = "adds %s points of growth a year (%s to %s), if prey is the cause."
                    .formatted(points(gain.growthChange()), points(gain.growthLeast()), points(gain.growthMost()));
        } else {
            change = "adds between nothing and %s points of growth a year.".formatted(points(gain.growthMost()));
        }
        return "In the projection, closing the fisheries on its modelled prey " + change
                + (row.oftenCapped()
                        ? " The prey then often leaves the range in which this predator was observed, and the bound"
                                + " does not cover those years."
                        : "");
    }

    /** In percentage points, to two digits. */
    private static String points(double fraction) {
        return Phrases.roughly(100 * fraction);
    }
}
