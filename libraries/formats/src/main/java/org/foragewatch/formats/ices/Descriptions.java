package org.foragewatch.formats.ices;

import java.util.Locale;
import org.foragewatch.formats.intake.Meaning;
import org.foragewatch.formats.intake.Unit;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.text.Keywords;
import org.foragewatch.science.data.Metric;

/** What ICES's free-text descriptions mean. One column holds tonnes for one stock and a ratio for the next. */
final class Descriptions {

    private static final Keywords RELATIVE = new Keywords("/|relative|rel\\b|\\bratio|proxy");
    private static final Keywords INDEX = new Keywords("index|indicator|[cl]pue|uwtv|survey");
    private static final Keywords SPAWNERS = new Keywords("ssb|spawn|^$");
    private static final Keywords ABUNDANCE = new Keywords("abundance|number");
    private static final Keywords BIOMASS = new Keywords("biomass|^t?s?b(?![a-z])");
    private static final Keywords HARVEST_RATE = new Keywords("\\bhr\\b|harvest|exploitation");
    private static final Keywords MORTALITY = new Keywords("\\bf(?:bar)?(?![a-z])|fishing (?:mortality|pressure)|^$");

    /** The one stock whose summaries give recruits by weight, without saying so. */
    private static final String BISCAY_ANCHOVY = "ane.27.8";

    private Descriptions() {}

    static Meaning stockSize(String description, String unit) {
        if (RELATIVE.in(description)) {
            return new Meaning.Stored(Metric.INDEX, description);
        }
        if (INDEX.in(description) || RELATIVE.in(unit)) {
            return new Meaning.Stored(Metric.INDEX, unit.isEmpty() ? description : unit);
        }
        if (SPAWNERS.in(description)) {
            return new Meaning.Stored(Metric.SSB, unit);
        }
        if (ABUNDANCE.in(description)) {
            return new Meaning.Stored(Metric.ABUNDANCE, unit);
        }
        return BIOMASS.in(description) ? new Meaning.Stored(Metric.BIOMASS, unit) : unknown(description);
    }

    static Meaning totalBiomass(String unit, Meaning stockSize) {
        if (!unit.isEmpty()) {
            return RELATIVE.in(unit)
                    ? new Meaning.Skipped("it is relative, not a mass")
                    : new Meaning.Stored(Metric.BIOMASS, unit);
        }
        if (stockSize instanceof Meaning.Stored size && size.metric().isAmount()) {
            return new Meaning.Stored(Metric.BIOMASS, Unit.isMass(size.unit()) ? size.unit() : "");
        }
        return new Meaning.Skipped("it has no unit, and the assessment gives only a relative stock size");
    }

    static Meaning recruitment(String stock, String description, String unit, Meaning stockSize) {
        if (!unit.isEmpty()) {
            return new Meaning.Stored(Metric.RECRUITS, unit);
        }
        boolean absolute =
                stockSize instanceof Meaning.Stored size && size.metric().isAmount();
        if (!absolute || RELATIVE.in(description) || INDEX.in(description)) {
            return new Meaning.Stored(Metric.RECRUITS, "relative");
        }
        return new Meaning.Stored(Metric.RECRUITS, stock.equalsIgnoreCase(BISCAY_ANCHOVY) ? "tonnes" : "thousands");
    }

    /** @param largest the series' largest value */
    static Meaning fishingPressure(String description, String unit, double largest) {
        if (RELATIVE.in(description.replaceAll("(?i)\\bratio", ""))
                || unit.toLowerCase(Locale.ROOT).contains("relative")) {
            return new Meaning.Skipped("it is relative, not a rate");
        }
        if (HARVEST_RATE.in(description)) {
            return unit.isEmpty() && largest > 1
                    ? new Meaning.Skipped("a harvest rate above 1 with no unit may or may not be a percentage")
                    : new Meaning.Stored(Metric.EXPLOITATION_RATE, unit.isEmpty() ? Unit.RATIO : unit);
        }
        return MORTALITY.in(description)
                ? new Meaning.Stored(Metric.FISHING_MORTALITY, Unit.PER_YEAR)
                : unknown(description);
    }

    private static Meaning unknown(String description) {
        return new Meaning.Skipped(FileLog.quote(description) + " describes no known metric");
    }
}
