package org.foragewatch.formats.ices;

import org.foragewatch.formats.intake.Meaning;
import org.foragewatch.formats.intake.Unit;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.text.Keywords;
import org.foragewatch.science.data.Metric;

/**
 * What ICES's free-text descriptions and units mean together. One column holds tonnes for one stock and a ratio for
 * the next.
 */
final class Descriptions {

    private static final Keywords RELATIVE = new Keywords("/|relative|rel\\b|\\bratio|proxy|standardi[sz]ed");
    private static final Keywords INDEX =
            new Keywords("ind(?:ex|ices)|indicator|[cl]pue|uwtv|survey|density|catch rate");
    private static final Keywords PER_EFFORT = new Keywords("/|\\bper\\b|[a-z][-−][12]\\b|[cl]pue");
    private static final Keywords SPAWNERS = new Keywords("ssb|spawn|\\bmature");
    private static final Keywords ABUNDANCE = new Keywords("abundance|number");
    private static final Keywords BIOMASS = new Keywords("biomass|^t?s?b(?![a-z])");
    private static final Keywords HARVEST_RATE = new Keywords("\\bhr(?![a-z])|harvest|exploitation");
    private static final Keywords CATCH_OVER_STOCK =
            new Keywords("^(?:catch(?:es)?|yield|landings) ?/ ?(?:ssb|tsb|b|(?:total |stock )?biomass)$");
    private static final Keywords MORTALITY = new Keywords("\\bf(?:bar)?(?![a-z])|fishing (?:mortality|pressure)|^$");
    private static final Keywords RELATIVE_RATE = new Keywords("relative|msy|index|proxy");
    private static final Keywords EFFORT = new Keywords("effort|day|hour|hook|tonne|\\bkg|\\bkw|boat|vessel|trip|^t$");

    /** The one stock whose summaries give recruits by weight, without saying so. */
    private static final String BISCAY_ANCHOVY = "ane.27.8";

    private Descriptions() {}

    static Meaning stockSize(String description, String statedUnit) {
        if (RELATIVE.in(description)) {
            return new Meaning.Stored(Metric.INDEX, isRate(statedUnit) ? statedUnit : description);
        }
        if (INDEX.in(description) || isRate(statedUnit) || isRelative(statedUnit) || Unit.isPercent(statedUnit)) {
            return new Meaning.Stored(Metric.INDEX, statedUnit.isEmpty() ? description : statedUnit);
        }
        String unit = plain(statedUnit);
        boolean counted = Unit.isCount(unit);
        if (SPAWNERS.in(description) && !ABUNDANCE.in(description)) {
            return new Meaning.Stored(Metric.SSB, unit);
        }
        if (description.isEmpty()) {
            return counted ? byUnit(Metric.ABUNDANCE, description, unit) : new Meaning.Stored(Metric.SSB, unit);
        }
        if (ABUNDANCE.in(description)) {
            return Unit.isMass(unit)
                    ? byUnit(Metric.BIOMASS, description, unit)
                    : new Meaning.Stored(Metric.ABUNDANCE, unit);
        }
        return BIOMASS.in(description) ? new Meaning.Stored(Metric.BIOMASS, unit) : unknown(description, unit);
    }

    static Meaning totalBiomass(String unit, Meaning stockSize, String sizeUnit) {
        if (!unit.isEmpty()) {
            return isRate(unit) || isRelative(unit)
                    ? new Meaning.Skipped("it is relative, not a mass")
                    : new Meaning.Stored(Metric.BIOMASS, plain(unit));
        }
        return isAbsolute(stockSize)
                ? new Meaning.Stored(Metric.BIOMASS, Unit.isMass(sizeUnit) ? sizeUnit : "")
                : new Meaning.Skipped("it has no unit, and the assessment gives only a relative stock size", true);
    }

    static Meaning recruitment(String stock, String description, String unit, Meaning stockSize) {
        boolean relative = RELATIVE.in(description);
        if (!unit.isEmpty()) {
            return relative && Unit.isCount(plain(unit))
                    ? new Meaning.Stored(Metric.RECRUITS, "relative", disagreement(description, unit))
                    : new Meaning.Stored(Metric.RECRUITS, plain(unit));
        }
        if (!isAbsolute(stockSize) || relative || INDEX.in(description)) {
            return new Meaning.Stored(Metric.RECRUITS, "relative");
        }
        return new Meaning.Stored(Metric.RECRUITS, stock.equalsIgnoreCase(BISCAY_ANCHOVY) ? "tonnes" : "thousands");
    }

    static Meaning catches(String unit) {
        return isRate(unit) || isRelative(unit)
                ? new Meaning.Skipped("its unit " + FileLog.quote(unit) + " is not that of a catch", true)
                : new Meaning.Stored(Metric.CATCH, plain(unit));
    }

    /** @param largest the series' largest value */
    static Meaning fishingPressure(String description, String unit, double largest) {
        boolean catchOverStock = CATCH_OVER_STOCK.in(description);
        if ((RELATIVE.in(description.replaceAll("(?i)\\bratio|/ ?y(?:ea)?r", "")) && !catchOverStock)
                || RELATIVE_RATE.in(description + " " + unit)) {
            return new Meaning.Skipped("it is relative, not a rate");
        }
        boolean harvestRate = catchOverStock || HARVEST_RATE.in(description + " " + unit);
        if (EFFORT.in(unit) || !(harvestRate || MORTALITY.in(description))) {
            return unknown(description, unit);
        }
        if (Unit.isPercent(unit)) {
            return new Meaning.Stored(Metric.EXPLOITATION_RATE, unit, harvestRate ? "" : Unit.PERCENT_IS_NO_MORTALITY);
        }
        if (!harvestRate) {
            return new Meaning.Stored(Metric.FISHING_MORTALITY, Unit.PER_YEAR);
        }
        return unit.isEmpty() && largest > 1
                ? new Meaning.Skipped("a harvest rate above 1 with no unit may or may not be a percentage", true)
                : new Meaning.Stored(Metric.EXPLOITATION_RATE, Unit.RATIO);
    }

    /** A size that is not understood says nothing against the usual units of the other columns. */
    private static boolean isAbsolute(Meaning stockSize) {
        return !(stockSize instanceof Meaning.Stored size) || size.metric().isAmount();
    }

    private static boolean isRate(String unit) {
        return PER_EFFORT.in(unit) && !Unit.isMass(unit);
    }

    private static boolean isRelative(String unit) {
        return !Unit.isMass(unit) && (RELATIVE.in(unit) || (INDEX.in(unit) && !Unit.isCount(unit)));
    }

    /** ICES's vocabulary of units marks those of one field of work. */
    private static String plain(String unit) {
        return unit.replaceFirst("(?i) *\\(fisheries\\)", "");
    }

    private static Meaning byUnit(Metric metric, String description, String unit) {
        return new Meaning.Stored(metric, unit, disagreement(description, unit));
    }

    private static String disagreement(String description, String unit) {
        return "the description %s does not fit the unit %s. Correct one of them"
                .formatted(FileLog.quote(description), FileLog.quote(unit));
    }

    private static Meaning unknown(String description, String unit) {
        return new Meaning.Skipped(
                FileLog.quote(description) + (unit.isEmpty() ? "" : " in " + FileLog.quote(unit))
                        + " describes no known metric. If it is one, write SSB, Biomass, Abundance, Index, F or HR there",
                true);
    }
}
