package org.foragewatch.formats.stocksmart;

import java.util.Locale;
import org.foragewatch.formats.intake.Meaning;
import org.foragewatch.formats.intake.Unit;
import org.foragewatch.formats.text.Keywords;
import org.foragewatch.science.data.Metric;

/** What Stock SMART says about one series. {@code Abundance} and {@code Fmort} each cover several metrics, and some non-metrics. */
record Parameter(String name, String description, String unit) {

    private static final Keywords PER_EFFORT = new Keywords("/|\\bper\\b");
    private static final Keywords RATIO = new Keywords("^rate$|ratio\\b|unif?i?shed");
    private static final Keywords OFFSPRING = new Keywords("eggs|larvae|pups|gonad|fecundity");
    private static final Keywords SPAWNERS = new Keywords("spawn|\\bmat?ure|reproductive|\\bssb\\b|\\bmmb\\b");
    private static final Keywords INDEX = new Keywords("index|cpue|relative");
    private static final Keywords NOT_A_RATE = new Keywords(
            "spr|change|relative|/ ?f(?:msy|lim|ofl|\\d)|\\btow\\b|cpue|index|escapement|\\|(?:number|fish$)");
    private static final Keywords EXPLOITATION = new Keywords("(?:exploitation|harvest) rate|catch ?/");
    private static final Keywords MORTALITY = new Keywords("\\bf\\b|fishing mortality");

    Meaning meaning() {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "catch" -> new Meaning.Stored(Metric.CATCH, unit);
            case "recruitment" ->
                RATIO.in(unit)
                        ? new Meaning.Skipped("a ratio is not a number of recruits")
                        : new Meaning.Stored(Metric.RECRUITS, unit);
            case "index" -> new Meaning.Stored(Metric.INDEX, unit);
            case "abundance" -> abundance();
            case "fmort" -> fishing();
            default -> new Meaning.Skipped("its parameter is none of Catch, Abundance, Recruitment, Fmort and Index");
        };
    }

    String heading() {
        return name + " (" + description + ", " + unit + ")";
    }

    private Meaning abundance() {
        if (RATIO.in(unit)) {
            return description.contains("/") || INDEX.in(description)
                    ? new Meaning.Stored(Metric.INDEX, description)
                    : unknown();
        }
        if (PER_EFFORT.in(unit) || INDEX.in(description)) {
            return new Meaning.Stored(Metric.INDEX, unit);
        }
        if (OFFSPRING.in(unit)) {
            return new Meaning.Stored(Metric.SSB, unit);
        }
        boolean output = OFFSPRING.in(description)
                || (description.toLowerCase(Locale.ROOT).contains("output") && !Unit.isMass(unit));
        if (output) {
            // The label keeps "Number x 1,000,000" of eggs from being taken for fish.
            return new Meaning.Stored(Metric.SSB, (unit + " (spawning output)").strip());
        }
        if (Unit.isCount(unit)) {
            return new Meaning.Stored(Metric.ABUNDANCE, unit);
        }
        if (SPAWNERS.in(description)) {
            return new Meaning.Stored(Metric.SSB, unit);
        }
        return Unit.isMass(unit) || description.toLowerCase(Locale.ROOT).contains("biomass")
                ? new Meaning.Stored(Metric.BIOMASS, unit)
                : unknown();
    }

    private Meaning fishing() {
        String both = description + "|" + unit;
        if (NOT_A_RATE.in(both)) {
            return new Meaning.Skipped("it is neither a fishing mortality nor an exploitation rate");
        }
        if (EXPLOITATION.in(both)) {
            return new Meaning.Stored(Metric.EXPLOITATION_RATE, Unit.isPercent(unit) ? "%" : Unit.RATIO);
        }
        return MORTALITY.in(both)
                ? new Meaning.Stored(Metric.FISHING_MORTALITY, Unit.isPercent(unit) ? unit : Unit.PER_YEAR)
                : unknown();
    }

    private static Meaning unknown() {
        return new Meaning.Skipped("its description and unit name no known metric", true);
    }
}
