package org.foragewatch.formats.nativetables;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.foragewatch.formats.text.Choices;
import org.foragewatch.formats.text.Header;
import org.foragewatch.science.data.Metric;

/** A heading that names a metric, and perhaps its unit in brackets: "Catch (kt)". */
public record MetricHeading(Metric metric, String unit) {

    private static final Pattern BRACKETED = Pattern.compile("([^(\\[]*)[(\\[](.*)[)\\]]");
    private static final Map<String, Metric> SYNONYMS = Map.of(
            "totalbiomass", Metric.BIOMASS,
            "spawningstockbiomass", Metric.SSB,
            "cpue", Metric.INDEX,
            "recruitment", Metric.RECRUITS,
            "catches", Metric.CATCH,
            "f", Metric.FISHING_MORTALITY);

    public static Optional<MetricHeading> of(String heading) {
        Matcher bracketed = BRACKETED.matcher(heading);
        String name = bracketed.matches() ? bracketed.group(1) : heading;
        String unit = bracketed.matches() ? bracketed.group(2).strip() : "";
        return Choices.named(Metric.class, name)
                .or(() -> Optional.ofNullable(SYNONYMS.get(Header.key(name))))
                .map(metric -> new MetricHeading(metric, unit));
    }
}
