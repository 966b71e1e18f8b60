package org.foragewatch.formats.nativetables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.foragewatch.formats.text.Choices;
import org.foragewatch.formats.text.Header;
import org.foragewatch.science.data.Metric;

/** The names that assessments give the metrics, compared as {@link Header#key} does. */
final class MetricNames {

    /** Landings stand in for the catch, which also counts discards. */
    static final String LANDINGS = "landings|landing|totallandings";

    private static final Map<String, Metric> SPELT_OUT = table(Map.of(
            Metric.BIOMASS, "totalbiomass",
            Metric.SSB, "spawningstockbiomass",
            Metric.INDEX, "cpue",
            Metric.RECRUITS, "recruitment",
            Metric.CATCH, "catches",
            Metric.FISHING_MORTALITY, "f"));

    private static final Map<String, Metric> SHORTHAND = table(Map.of(
            Metric.BIOMASS, "tsb|tb|totbio|totbiom|totalbio|stockbiomass|totalstockbiomass",
            Metric.SSB, "spawningbiomass|spawnerbiomass|spawnbio",
            Metric.INDEX, "abundanceindex|biomassindex|surveyindex",
            Metric.RECRUITS, "r|rec|recr|recruit",
            Metric.CATCH, "yield|totalcatch|totalcatches|totcatch|" + LANDINGS,
            Metric.FISHING_MORTALITY, "fbar|meanf|fullf|ffull|fmort",
            Metric.EXPLOITATION_RATE, "harvestrate",
            Metric.SST, "seasurfacetemperature"));

    /** Words that suggest a metric, but too loosely to read a column by. */
    private static final Map<String, Metric> HINTS = table(Map.of(
            Metric.BIOMASS, "bio|biom",
            Metric.SSB, "spawners|spawning",
            Metric.ABUNDANCE, "count|counts|numbers|pairs|nests|pups|population",
            Metric.INDEX, "lpue",
            Metric.CATCH, "discards|removals|harvest",
            Metric.FISHING_MORTALITY, "fishing",
            Metric.EXPLOITATION_RATE, "hr|exploitation",
            Metric.SST, "temperature|temp"));

    /** Looked for before any single word, since "pups per female" counts no pups. */
    private static final Pattern YOUNG_PER_PARENT = Pattern.compile(
            "(?i).*(?:(?:chick|fledg|young|pup).*(?:per|/)[ _]*(?:pair|nest|female|burrow|site|ao[nbst])|(?:breeding|fledging|nesting|reproductive)[ _]*success).*|productivity");

    private static final Pattern WORD_BREAK =
            Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu}{2})(?=\\p{Ll})");

    private MetricNames() {}

    static Optional<Metric> of(String name) {
        return speltOut(name).or(() -> Optional.ofNullable(SHORTHAND.get(Header.key(name))));
    }

    static Optional<Metric> speltOut(String name) {
        return Choices.named(Metric.class, name).or(() -> Optional.ofNullable(SPELT_OUT.get(Header.key(name))));
    }

    /** The metric that a word of the heading names or hints at. */
    static Optional<Metric> mentionedIn(String heading) {
        if (YOUNG_PER_PARENT.matcher(heading).matches()) {
            return Optional.of(Metric.BREEDING_SUCCESS);
        }
        return WORD_BREAK
                .splitAsStream(heading)
                .flatMap(word -> of(word).or(() -> Optional.ofNullable(HINTS.get(Header.key(word)))).stream())
                .findFirst();
    }

    private static Map<String, Metric> table(Map<Metric, String> names) {
        Map<String, Metric> table = new HashMap<>();
        names.forEach((metric, joined) -> List.of(joined.split("\\|", -1)).forEach(name -> table.put(name, metric)));
        return table;
    }
}
