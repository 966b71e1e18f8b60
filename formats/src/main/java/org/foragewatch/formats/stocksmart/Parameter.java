package org.foragewatch.formats.stocksmart;

import java.util.Locale;
import java.util.regex.Pattern;
import org.foragewatch.formats.intake.Meaning;
import org.foragewatch.formats.intake.Unit;
import org.foragewatch.science.data.Metric;

/** What Stock SMART says about one series. {@code Abundance} and {@code Fmort} each cover several metrics, and some non-metrics. */
record Parameter(String name, String description, String unit) {

    private static final Pattern PER_EFFORT = words("/|\\bper\\b");
    private static final Pattern RATIO = words("^rate$|ratio\\b|unif?i?shed");
    private static final Pattern OFFSPRING = words("eggs|larvae|pups|gonad|fecundity");
    private static final Pattern SPAWNERS = words("spawn|\\bmat?ure|reproductive|\\bssb\\b|\\bmmb\\b");
    private static final Pattern INDEX = words("index|cpue|relative");
    private static final Pattern NOT_A_RATE =
            words("spr|change|relative|/ ?f(?:msy|lim|ofl|\\d)|\\btow\\b|cpue|index|escapement|\\|(?:number|fish$)");
    private static final Pattern EXPLOITATION = words("(?:exploitation|harvest) rate|catch ?/");
    private static final Pattern MORTALITY = words("\\bf\\b|fishing mortality");

    Meaning meaning() {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "catch" -> new Meaning.Stored(Metric.CATCH, unit);
            case "recruitment" ->
                has(RATIO, unit)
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
        if (has(RATIO, unit)) {
            return description.contains("/") || has(INDEX, description)
                    ? new Meaning.Stored(Metric.INDEX, description)
                    : unknown();
        }
        if (has(PER_EFFORT, unit) || has(INDEX, description)) {
            return new Meaning.Stored(Metric.INDEX, unit);
        }
        if (has(OFFSPRING, unit)) {
            return new Meaning.Stored(Metric.SSB, unit);
        }
        boolean output = has(OFFSPRING, description)
                || (description.toLowerCase(Locale.ROOT).contains("output") && !Unit.isMass(unit));
        if (output) {
            // The label keeps "Number x 1,000,000" of eggs from being taken for fish.
            return new Meaning.Stored(Metric.SSB, (unit + " (spawning output)").strip());
        }
        if (Unit.isCount(unit)) {
            return new Meaning.Stored(Metric.ABUNDANCE, unit);
        }
        if (has(SPAWNERS, description)) {
            return new Meaning.Stored(Metric.SSB, unit);
        }
        return Unit.isMass(unit) || description.toLowerCase(Locale.ROOT).contains("biomass")
                ? new Meaning.Stored(Metric.BIOMASS, unit)
                : unknown();
    }

    private Meaning fishing() {
        String both = description + "|" + unit;
        if (has(NOT_A_RATE, both)) {
            return new Meaning.Skipped("it is neither a fishing mortality nor an exploitation rate");
        }
        if (has(EXPLOITATION, both)) {
            return new Meaning.Stored(
                    Metric.EXPLOITATION_RATE, unit.matches("(?i).*(?:%|percent).*") ? "%" : Unit.RATIO);
        }
        return has(MORTALITY, both) ? new Meaning.Stored(Metric.FISHING_MORTALITY, Unit.PER_YEAR) : unknown();
    }

    private static Meaning unknown() {
        return new Meaning.Skipped("its description and unit name no known metric");
    }

    private static boolean has(Pattern words, String text) {
        return words.matcher(text).find();
    }

    private static Pattern words(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }
}
