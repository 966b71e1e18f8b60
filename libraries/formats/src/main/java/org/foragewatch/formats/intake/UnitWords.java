package org.foragewatch.formats.intake;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.foragewatch.science.data.Series;

/**
 * Reads free text such as "Thousand Metric Tons" or "Number x 1,000" as a multiple of a mass or of a count. The text
 * may say the same thing twice, as "thousands (x1000)" and "kt (1000 t)" do.
 */
final class UnitWords {

    private static final Map<String, BigDecimal> TONNES_IN = table(
            "1", "t mt tonne tonnes metricton metrictons metrictonne metrictonnes",
            "1000", "kt kilotonne kilotonnes ktonne ktonnes kmt tmt",
            "1000000", "megatonne megatonnes mmt",
            "0.001", "kg kgs kilogram kilograms kilogramme kilogrammes kilo kilos",
            "0.000001", "g gram grams",
            "0.00045359237", "lb lbs pound pounds");

    /** With the misspellings that NOAA's tables hold. */
    private static final Map<String, BigDecimal> MULTIPLES = table(
            "10", "ten tens",
            "100", "hundred hundreds",
            "1000", "thousand thousands tousands 000 000s 1000s",
            "1e6", "million millions mill mio mln 000000 000000s",
            "1e9", "billion billions bn",
            "1e12", "trillion trillions");

    private static final Set<String> FILLERS = words("x of in and");
    private static final Set<String> PRODUCT_FORMS =
            words("weight whole live round wet net gutted meat meats shucked tails");
    private static final Set<String> COUNTS = words(
            "n no nos number numbers count counts individual individuals ind fish recruit recruits recuits recurits abundance");
    private static final Set<String> ANIMALS = words(
            "adult adults spawners natural hatchery jacks salmon sharks crab crabs lobster lobsters shrimp animals birds uwtv");
    private static final Set<String> TONS = words("ton tons kton ktons kiloton kilotons");
    private static final Pattern POWER = Pattern.compile("(?:1?e\\+?|10\\^)(\\d{1,2})");
    private static final Pattern POWER_OF_TEN = Pattern.compile("10{1,18}|0\\.0{0,9}1");
    private static final Pattern MEGATONNES = Pattern.compile("(?<![A-Za-z])Mt(?![A-Za-z])");
    private static final Pattern CODED_COUNT = Pattern.compile("(?i)n?e\\d+");
    private static final Pattern PER_YEAR =
            Pattern.compile("(?: ?/ ?| per )(?:year|yr|y|annum)\\b|[ .·](?:year|yr|y)\\^?[-−]1\\b");

    private final String text;
    private final List<String> nouns = new ArrayList<>();

    /** Each statement of a mass, in tonnes, with the multiples inside it. */
    private final SortedSet<BigDecimal> masses = new TreeSet<>();

    private final SortedSet<BigDecimal> multiplesOfMass = new TreeSet<>();

    /** The multiples that stand apart from any mass. */
    private final SortedSet<BigDecimal> multiples = new TreeSet<>();

    UnitWords(String text) {
        this.text = text;
        String lower = Normalizer.normalize(text.replaceAll("10(?=[³⁶⁹])", "10^"), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT);
        String spaced = PER_YEAR.matcher(lower)
                .replaceAll("")
                .replaceAll("(?<=\\d)[, ](?=000)", "")
                .replaceAll("metric?[ _-]+ton", "metricton")
                .replaceAll("\\bn(?=e\\d)", "n ")
                .replaceAll("(?<=\\d)(?=(?:mt|t|kg|lbs|tonnes)\\b)|(?<=\\bx)(?=\\d)", " ")
                .replaceAll("(?<=0)['’]s\\b", "s")
                .replaceAll("\\.(?!\\d)|(?<!e)\\+|-(?!\\d)|[&*×'’‘_]", " ");
        Arrays.stream(spaced.split("[()\\[\\],;=]", -1)).forEach(this::addStatement);
    }

    /** The text's own label unless it has exactly one reading as a mass or a count. */
    Unit unit() {
        if (contradictsItself() || MEGATONNES.matcher(text).find()) {
            return Unit.label(text);
        }
        if (!masses.isEmpty() && PRODUCT_FORMS.containsAll(nouns)) {
            boolean restated = multiples.isEmpty() || !multiplesOfMass.isEmpty() || repeatsPrefix();
            return new Unit(
                    Series.TONNES, restated ? masses.first() : masses.first().multiply(multiples.first()));
        }
        boolean individuals = countsAnimals() && (!multiples.isEmpty() || COUNTS.containsAll(nouns));
        return individuals
                ? new Unit(Series.INDIVIDUALS, multiples.isEmpty() ? BigDecimal.ONE : multiples.first())
                : Unit.label(text);
    }

    boolean countsAnimals() {
        return masses.isEmpty()
                && (!multiples.isEmpty() || !nouns.isEmpty())
                && nouns.stream().allMatch(noun -> COUNTS.contains(noun) || ANIMALS.contains(noun));
    }

    /**
     * The readings of a text that has two, and what became of it.
     *
     * @param ofMass whether it is the unit of something that is usually weighed
     */
    Optional<String> ambiguity(boolean ofMass) {
        String kept = ", so the values were kept as they are, under that label. ";
        if (MEGATONNES.matcher(text).find()) {
            return Optional.of("may be million tonnes or metric tons" + kept + "Write \"million t\" or \"t\"");
        }
        if (nouns.stream().anyMatch(TONS::contains) && masses.isEmpty()) {
            return Optional.of("may be short, long or metric tons" + kept + "Write \"tonnes\" if they are metric");
        }
        if (contradictsItself()) {
            return Optional.of("states two different scales" + kept + "State one");
        }
        if (nouns.contains("m") && (nouns.size() == 1 || COUNTS.contains(nouns.get(1)))) {
            return Optional.of("has an M, which may be thousands or millions" + kept + "Spell it out");
        }
        if (repeatsPrefix()) {
            return Optional.of(
                    "may state its factor twice, and the factor was applied once. Write \"million t\" if both count");
        }
        return ofMass
                        && countsAnimals()
                        && nouns.isEmpty()
                        && !CODED_COUNT.matcher(text).matches()
                ? Optional.of("may count tonnes or animals, and was read as animals. Add \"t\" or \"fish\" to it")
                : Optional.empty();
    }

    private boolean contradictsItself() {
        return masses.size() > 1
                || multiples.size() > 1
                || (!multiplesOfMass.isEmpty() && !multiplesOfMass.containsAll(multiples));
    }

    /** As in "kt ('000)". */
    private boolean repeatsPrefix() {
        return multiplesOfMass.isEmpty() && !masses.isEmpty() && multiples.contains(masses.first());
    }

    /** "Ten thousand" and "100 million" are products; in "thousands x 1000" the numeral only repeats the word. */
    private void addStatement(String statement) {
        SortedSet<BigDecimal> stated = new TreeSet<>();
        List<BigDecimal> weights = new ArrayList<>();
        BigDecimal previous = null;
        for (String word : statement.strip().split("\\s+", -1)) {
            BigDecimal factor = factor(word).orElse(null);
            if (factor != null && weights.contains(factor) && factor.compareTo(BigDecimal.ONE) > 0) {
                multiples.add(factor);
            } else if (factor != null) {
                if (previous != null && previous.compareTo(factor) < 0 && word.matches("[a-z]+")) {
                    stated.remove(previous);
                    factor = factor.multiply(previous);
                }
                stated.add(factor);
            } else if (TONNES_IN.containsKey(word)) {
                weights.add(TONNES_IN.get(word));
            } else if (!word.isEmpty() && !FILLERS.contains(word)) {
                nouns.add(word);
            }
            previous = factor;
        }
        if (weights.isEmpty() || stated.isEmpty()) {
            multiples.addAll(stated);
            masses.addAll(weights);
        } else {
            multiplesOfMass.addAll(stated);
            weights.forEach(weight -> stated.forEach(multiple -> masses.add(weight.multiply(multiple))));
        }
    }

    private static Optional<BigDecimal> factor(String word) {
        Matcher power = POWER.matcher(word);
        if (power.matches()) {
            return Optional.of(BigDecimal.ONE.scaleByPowerOfTen(Integer.parseInt(power.group(1))));
        }
        return POWER_OF_TEN.matcher(word).matches()
                ? Optional.of(new BigDecimal(word))
                : Optional.ofNullable(MULTIPLES.get(word));
    }

    private static Set<String> words(String spaced) {
        return Set.of(spaced.split(" ", -1));
    }

    private static Map<String, BigDecimal> table(String... factorsAndWords) {
        Map<String, BigDecimal> table = new HashMap<>();
        for (int i = 0; i < factorsAndWords.length; i += 2) {
            BigDecimal factor = new BigDecimal(factorsAndWords[i]);
            words(factorsAndWords[i + 1]).forEach(word -> table.put(word, factor));
        }
        return table;
    }
}
