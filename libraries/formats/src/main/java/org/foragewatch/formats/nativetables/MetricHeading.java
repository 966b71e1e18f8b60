package org.foragewatch.formats.nativetables;

import java.util.Optional;
import org.foragewatch.formats.intake.Unit;
import org.foragewatch.science.data.Metric;

/** A heading that names a metric, and perhaps its unit: "Catch (kt)", "SSB_t", "R(age 1)" or "Fbar(2-6)". */
public record MetricHeading(Metric metric, String unit) {

    public static Optional<MetricHeading> of(String heading) {
        HeadingText text = HeadingText.of(heading);
        return text.metric().map(metric -> new MetricHeading(metric, text.unit()));
    }

    /** The metric that a heading names or merely hints at, as "Discards" and "SSB_survey" do. */
    public static Optional<Metric> mentionedIn(String heading) {
        return of(heading).map(MetricHeading::metric).or(() -> MetricNames.mentionedIn(heading));
    }

    /** Whether a heading is that of an interval's end or of an error, such as "SSB_low" or "CV". */
    public static boolean isBound(String heading) {
        return HeadingText.isBound(heading);
    }

    /** The unit that any heading states, as "Weight (kg)" and "Tonnes" do; else empty. */
    static String unitIn(String heading) {
        HeadingText text = HeadingText.of(heading);
        boolean isUnit = Unit.isMass(text.name())
                || text.name().matches("(?i)thousands|millions|pairs|nests|pups|tons|ao[nbst]");
        return Unit.isMass(heading) ? heading : isUnit ? (text.name() + " " + text.unit()).strip() : text.unit();
    }
}
