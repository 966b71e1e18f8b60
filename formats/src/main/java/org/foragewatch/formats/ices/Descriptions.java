package org.foragewatch.formats.ices;

import java.util.Locale;
import java.util.regex.Pattern;
import org.foragewatch.formats.intake.Meaning;
import org.foragewatch.formats.intake.Unit;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.science.data.Metric;

/** What ICES's free-text descriptions mean. One column holds tonnes for one stock and a ratio for the next. */
final class Descriptions {

    private static final Pattern RELATIVE = words("/|relative|rel\\b|\\bratio|proxy");
    private static final Pattern INDEX = words("index|indicator|[cl]pue|uwtv|survey");
    private static final Pattern SPAWNERS = words("ssb|spawn|^$");
    private static final Pattern ABUNDANCE = words("abundance|number");
    private static final Pattern BIOMASS = words("biomass|^t?s?b(?![a-z])");
    private static final Pattern HARVEST_RATE = words("\\bhr\\b|harvest|exploitation");
    private static final Pattern MORTALITY = words("\\bf(?:bar)?(?![a-z])|fishing (?:mortality|pressure)|^$");

    /** The one stock whose summaries give recruits by weight, without saying so. */
    private static final String BISCAY_ANCHOVY = "ane.27.8";

    private Descriptions() {}

    static Meaning stockSize(String description, String unit) {
        if (has(RELATIVE, description)) {
            return new Meaning.Stored(Metric.INDEX, description);
        }
        if (has(INDEX, description) || has(RELATIVE, unit)) {
            return new Meaning.Stored(Metric.INDEX, unit.isEmpty() ? description : unit);
        }
        if (has(SPAWNERS, description)) {
            return new Meaning.Stored(Metric.SSB, unit);
        }
        if (has(ABUNDANCE, description)) {
            return new Meaning.Stored(Metric.ABUNDANCE, unit);
        }
        return has(BIOMASS, description) ? new Meaning.Stored(Metric.BIOMASS, unit) : unknown(description);
    }

    static Meaning totalBiomass(String unit, Meaning stockSize) {
        if (!unit.isEmpty()) {
            return has(RELATIVE, unit)
                    ? new Meaning.Skipped("it is relative, not a mass")
                    : new Meaning.Stored(Metric.BIOMASS, unit);
        }
        if (stockSize instanceof Meaning.Stored size && size.metric() != Metric.INDEX) {
            return new Meaning.Stored(Metric.BIOMASS, Unit.isMass(size.unit()) ? size.unit() : "");
        }
        return new Meaning.Skipped("it has no unit, and the assessment gives only a relative stock size");
    }

    static Meaning recruitment(String stock, String description, String unit, Meaning stockSize) {
        if (!unit.isEmpty()) {
            return new Meaning.Stored(Metric.RECRUITS, unit);
        }
        boolean absolute = stockSize instanceof Meaning.Stored size && size.metric() != Metric.INDEX;
        if (!absolute || has(RELATIVE, description) || has(INDEX, description)) {
            return new Meaning.Stored(Metric.RECRUITS, "relative");
        }
        return new Meaning.Stored(Metric.RECRUITS, stock.equalsIgnoreCase(BISCAY_ANCHOVY) ? "tonnes" : "thousands");
    }

    /** @param largest the series' largest value */
    static Meaning fishingPressure(String description, String unit, double largest) {
        if (has(RELATIVE, description.replaceAll("(?i)\\bratio", ""))
                || unit.toLowerCase(Locale.ROOT).contains("relative")) {
            return new Meaning.Skipped("it is relative, not a rate");
        }
        if (has(HARVEST_RATE, description)) {
            return unit.isEmpty() && largest > 1
                    ? new Meaning.Skipped("a harvest rate above 1 with no unit may or may not be a percentage")
                    : new Meaning.Stored(Metric.EXPLOITATION_RATE, unit.isEmpty() ? Unit.RATIO : unit);
        }
        return has(MORTALITY, description)
                ? new Meaning.Stored(Metric.FISHING_MORTALITY, Unit.PER_YEAR)
                : unknown(description);
    }

    private static Meaning unknown(String description) {
        return new Meaning.Skipped(FileLog.quote(description) + " describes no known metric");
    }

    private static boolean has(Pattern words, String text) {
        return words.matcher(text).find();
    }

    private static Pattern words(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }
}
