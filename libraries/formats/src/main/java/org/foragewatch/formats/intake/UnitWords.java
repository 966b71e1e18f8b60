package org.foragewatch.formats.intake;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.foragewatch.science.data.Series;

/** Reads free text such as "Thousand Metric Tons" or "Number x 1,000" as a multiple of a mass or of a count. */
final class UnitWords {

    private static final Map<String, BigDecimal> TONNES_IN = table(
            "1", "t mt tonne tonnes metricton metrictons metrictonne metrictonnes",
            "1000", "kt kilotonne kilotonnes kmt",
            "1000000", "megatonne megatonnes mmt",
            "0.001", "kg kgs kilogram kilograms kilo kilos",
            "0.000001", "g gram grams",
            "0.00045359237", "lb lbs pound pounds");

    /** With the misspellings that NOAA's tables hold. */
    private static final Map<String, BigDecimal> MULTIPLES = table(
            "10", "ten tens",
            "100", "hundred hundreds",
            "1000", "thousand thousands tousands 000 000s 1000s",
            "1e6", "million millions",
            "1e9", "billion billions",
            "1e12", "trillion trillions");

    private static final Set<String> FILLERS = words("x of in and");
    private static final Set<String> PRODUCT_FORMS =
            words("weight whole live round wet net gutted meat meats shucked tails");
    private static final Set<String> COUNTS =
            words("n no number numbers count individual individuals ind fish recruit recruits recuits recurits");
    private static final Set<String> ANIMALS = words(
            "adult adults spawners natural hatchery jacks salmon sharks crab crabs lobster lobsters shrimp animals birds");
    private static final Pattern POWER = Pattern.compile("(?:1?e\\+?|10\\^)(\\d{1,2})");
    private static final Pattern POWER_OF_TEN = Pattern.compile("10{0,18}|0\\.0{0,9}1");

    private BigDecimal multiple = BigDecimal.ONE;
    private boolean multiplied;
    private final List<String> nouns = new ArrayList<>();

    private UnitWords(String text) {
        String spaced = Normalizer.normalize(text.replace("10³", "10^3").replace("10⁶", "10^6"), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("(?<=\\d)[, ](?=000)", "")
                .replaceAll("metric?[ _-]+ton", "metricton")
                .replaceAll("^n(?=e\\d)", "n ")
                .replaceAll("(?<=\\d)(?=mt$|t$|kg$|lbs$)|(?<=\\bx)(?=\\d)", " ")
                .replaceAll("\\.(?!\\d)|(?<!e)\\+|-(?!\\d)|[()&*×'’_]", " ");
        Arrays.stream(spaced.split("\\s+"))
                .filter(word -> !word.isEmpty() && !FILLERS.contains(word))
                .forEach(this::add);
    }

    static Unit read(String text) {
        UnitWords unit = new UnitWords(text);
        List<String> measures = unit.nouns.stream()
                .filter(noun -> !PRODUCT_FORMS.contains(noun))
                .toList();
        BigDecimal tonnes = measures.size() == 1 ? TONNES_IN.get(measures.get(0)) : null;
        if (tonnes != null) {
            return new Unit(Series.TONNES, tonnes.multiply(unit.multiple));
        }
        boolean individuals = unit.countsAnimals() && (unit.multiplied || COUNTS.containsAll(unit.nouns));
        return individuals ? new Unit(Series.INDIVIDUALS, unit.multiple) : Unit.label(text);
    }

    static boolean countsAnimals(String text) {
        return new UnitWords(text).countsAnimals();
    }

    private boolean countsAnimals() {
        return (multiplied || !nouns.isEmpty())
                && nouns.stream().allMatch(noun -> COUNTS.contains(noun) || ANIMALS.contains(noun));
    }

    private void add(String word) {
        Matcher power = POWER.matcher(word);
        BigDecimal factor = power.matches()
                ? BigDecimal.ONE.scaleByPowerOfTen(Integer.parseInt(power.group(1)))
                : POWER_OF_TEN.matcher(word).matches() && !word.equals("1")
                        ? new BigDecimal(word)
                        : MULTIPLES.get(word);
        if (factor == null) {
            nouns.add(word);
        } else {
            multiple = multiple.multiply(factor);
            multiplied = true;
        }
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
