package org.foragewatch.formats.ram;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.foragewatch.formats.intake.Meaning;
import org.foragewatch.formats.intake.Unit;
import org.foragewatch.science.data.Metric;

/**
 * A {@code tsid} such as {@code ER-calc-ratio}: a quantity, qualifiers, and a unit after the last hyphen.
 *
 * @param unit empty if unknown
 */
record SeriesCode(String text, String quantity, String qualifier, String unit) {

    /** Within one metric, the preferred quantity comes first. */
    static final List<String> QUANTITIES =
            List.of("TB", "TBbest", "SSB", "TN", "R", "TC", "TCbest", "TL", "F", "ER", "ERbest", "CPUE");

    private static final Pattern RELATIVE = Pattern.compile("relative|index|dimensionless", Pattern.CASE_INSENSITIVE);

    static SeriesCode of(String text) {
        int first = text.indexOf('-');
        int last = text.lastIndexOf('-');
        String name = first < 0 ? text : text.substring(0, first);
        String quantity = QUANTITIES.stream()
                .filter(known -> known.equalsIgnoreCase(name) || (known.equals("CPUE") && name.startsWith(known)))
                .findFirst()
                .orElse(name);
        String unit = last < 0 ? "" : text.substring(last + 1);
        boolean alwaysTonnes = quantity.equals("TBbest") || quantity.equals("TCbest");
        return new SeriesCode(
                text,
                quantity,
                first == last ? "" : text.substring(first + 1, last),
                unit.isEmpty() && alwaysTonnes ? "MT" : unit);
    }

    /** @param named whether the user asked for this very series */
    Meaning meaning(boolean named) {
        if (!QUANTITIES.contains(quantity) || qualifier.toUpperCase(Locale.ROOT).contains("STDDEV")) {
            return new Meaning.Skipped(
                    "ratios to reference points, rounded copies, errors and other quantities are not read");
        }
        if (!named && !quantity.equals("CPUE") && !qualifier.isEmpty() && !qualifier.equals("calc")) {
            return new Meaning.Skipped(
                    "a qualified series may cover only part of the stock; the option column picks one by its tsid");
        }
        boolean relative = RELATIVE.matcher(unit).matches();
        String label = unit.replaceFirst("^E00(?=[a-z])", "");
        return switch (quantity) {
            case "TB", "TBbest" ->
                new Meaning.Stored(unit.isEmpty() || Unit.isMass(unit) ? Metric.BIOMASS : Metric.INDEX, label);
            case "SSB" -> new Meaning.Stored(relative ? Metric.INDEX : Metric.SSB, label);
            case "TN" -> new Meaning.Stored(relative ? Metric.INDEX : Metric.ABUNDANCE, label);
            case "R" -> new Meaning.Stored(Metric.RECRUITS, label);
            case "CPUE" -> new Meaning.Stored(Metric.INDEX, label);
            case "F" ->
                absolute(
                        relative || unit.equals("ratio"),
                        Metric.FISHING_MORTALITY,
                        unit.matches("|1/T") ? Unit.PER_YEAR : unit);
            case "ER", "ERbest" -> absolute(relative, Metric.EXPLOITATION_RATE, unit);
            default -> absolute(relative, Metric.CATCH, label);
        };
    }

    /** Orders the series that compete for one metric: a mass before a count, then by quantity, then unqualified first. */
    static Comparator<SeriesCode> preference() {
        return Comparator.comparing((SeriesCode code) -> !Unit.isMass(code.unit()))
                .thenComparingInt(code -> QUANTITIES.indexOf(code.quantity()))
                .thenComparing(SeriesCode::qualifier);
    }

    private static Meaning absolute(boolean relative, Metric metric, String unit) {
        return relative
                ? new Meaning.Skipped("it is relative, not a catch or a rate")
                : new Meaning.Stored(metric, unit);
    }
}
