package org.foragewatch.formats.nativetables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.foragewatch.formats.intake.Unit;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Keywords;
import org.foragewatch.science.data.Metric;

/**
 * A heading taken apart: "Recruits at age 1 (thousands, autumn)" has a name, an age, a unit and a remark.
 *
 * @param name without ages, unit and brackets
 * @param unit empty if none is stated
 * @param remarks what else stands in or after brackets
 */
record HeadingText(String name, String unit, List<String> remarks) {

    private static final int MAX_LENGTH = 300;
    private static final String EDGE = "(?<![\\p{L}\\d])";
    private static final String END = "(?![\\p{L}\\d])";
    private static final String SEPARATOR = "[\\s._,:-]";
    private static final String TO = "(?:\\s?[-–:._]\\s?| to )";

    private static final String AGE = "\\d{1,2}";

    /** "at age 1", "ages 2 to 6" and "a3_5". */
    private static final String NAMED_AGES =
            EDGE + "(?:at" + SEPARATOR + ")?(?:ages?" + SEPARATOR + "*|a)" + AGE + "(?:" + TO + AGE + ")?\\+?";

    /** "2-6" and "4+", but not the power in "10-3". */
    private static final String BARE_AGES = "(?<![\\d^.,]|\\de)(?!10-[369])" + AGE + "(?:[-–:]" + AGE + "\\+?|\\+)";

    /** R turns "Fbar(2-6)" into "Fbar.2.6.". F0.1 is a reference point. */
    private static final String AGES_OF_F = "(?<=^(?:f|fbar)[._]?)(?!0[._]1)" + AGE + "[._]" + AGE;

    private static final Pattern AGES = Pattern.compile(
            "(?:" + String.join("|", NAMED_AGES, BARE_AGES, AGES_OF_F) + ")" + END, Pattern.CASE_INSENSITIVE);

    private static final Pattern FILLERS =
            Pattern.compile(EDGE + "(?:est|estimated?|mean|median|total|value|in)" + END, Pattern.CASE_INSENSITIVE);
    private static final Pattern BRACKETS = Pattern.compile("[()\\[\\];]|, ");
    private static final Pattern OUTER_SEPARATORS = Pattern.compile("^" + SEPARATOR + "+|" + SEPARATOR + "+$");

    private static final Keywords BOUNDS = words(
            "low|lo|lower|lwr|high|hi|upper|upr|min|max|[lu]?c[il]\\d*|cv|sd|se|stdev|var|q\\d+|(?:2[._]5|97[._]5|5|95) ?%");
    private static final Keywords DERIVED = words(
            "log|log10|ln|std|scaled|anomaly|deviations?|residuals?|[bf]?(?:msy|lim|pa)|target|trigger|unfished|virgin|0\\.1");

    /** Units that are stored as labels, and words that only a unit would hold. */
    private static final String LABELS =
            "%|percent|pct|ratio|fraction|proportion|relative|pairs|nests|pups|eggs|tons?|mt"
                    + "|ao[nbst]|°\\s?[cfk]|deg\\w*(?: [cfk])?|celsius|fahrenheit|kelvin";

    private static final Pattern LABEL = Pattern.compile(LABELS, Pattern.CASE_INSENSITIVE);
    private static final Keywords UNIT_LIKE =
            new Keywords("[/%°^⁻]|\\d{3}(?<=000)(?<!2000)|(?:yr?|year|h|k?m)-[12]|^[cfk]$|" + EDGE + "(?:"
                    + LABELS
                    + "|per|t|[km]t|kg|tonnes?|lbs?|(?:hundred|thousand|million|billion|trillion)s?|numbers?|individuals"
                    + "|burrows|territories|chicks|larvae|boxes|barrels|bushels|baskets|crans|cwt|hl|hectolit\\w+|units?)"
                    + END);

    static HeadingText of(String heading) {
        if (heading.length() > MAX_LENGTH) {
            return new HeadingText(heading, "", List.of());
        }
        String[] pieces = BRACKETS.split(AGES.matcher(heading).replaceAll(""), -1);
        String name = trim(pieces[0]);
        List<String> units = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        // The longest unit at the end, so that "SSB_1000_t" is not in tonnes.
        for (int i = 1;
                i < name.length() && units.isEmpty() && MetricNames.of(name).isEmpty();
                i++) {
            String tail = name.substring(i).replaceAll("[._]+", " ").strip().replaceFirst("(?i)^in ", "");
            boolean separated = !Character.isLetterOrDigit(name.charAt(i - 1)) && name.charAt(i - 1) != '/';
            if ((separated || tail.equals("%")) && isSurelyUnit(tail)) {
                units.add(tail);
                name = trim(name.substring(0, i));
            }
        }
        name = splitPercent(name, units);
        for (int i = 1; i < pieces.length; i++) {
            String piece = pieces[i].strip();
            if (!trim(FILLERS.matcher(piece).replaceAll("")).isEmpty()) {
                (isUnit(piece) ? units : remarks).add(piece);
            }
        }
        return new HeadingText(name, String.join(", ", units.stream().distinct().toList()), remarks);
    }

    /** Names are compared by their letters, which would lose the sign in "F %". */
    private static String splitPercent(String name, List<String> units) {
        if (!name.endsWith("%")) {
            return name;
        }
        units.add("%");
        return trim(name.substring(0, name.length() - 1));
    }

    /** Whether the text reads as a unit where one may stand, as in brackets. */
    static boolean isUnit(String text) {
        return !BOUNDS.in(text) && !DERIVED.in(text) && (isSurelyUnit(text) || UNIT_LIKE.in(text));
    }

    /** Whether a heading is that of an interval's end or of an error. */
    static boolean isBound(String heading) {
        return BOUNDS.in(heading.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu}{2})(?=\\p{Ll})", " "))
                || BOUNDS.in(heading);
    }

    /** The metric of which this is the estimate itself, rather than a bound, a logarithm or a reference point. */
    Optional<Metric> metric() {
        if (name.contains("/")
                || name.contains("²")
                || remarks.stream().anyMatch(remark -> BOUNDS.in(remark) || DERIVED.in(remark))) {
            return Optional.empty();
        }
        return MetricNames.of(name)
                .or(() -> MetricNames.of(FILLERS.matcher(name).replaceAll("")));
    }

    boolean isLandings() {
        return Header.key(FILLERS.matcher(name).replaceAll("")).matches(MetricNames.LANDINGS);
    }

    private static boolean isSurelyUnit(String text) {
        return Unit.isMass(text) || Unit.isCount(text) || LABEL.matcher(text).matches();
    }

    private static String trim(String text) {
        return OUTER_SEPARATORS.matcher(text).replaceAll("");
    }

    private static Keywords words(String regex) {
        return new Keywords(EDGE + "(?:" + regex + ")" + END);
    }
}
