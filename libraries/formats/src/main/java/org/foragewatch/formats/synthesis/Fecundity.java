package org.foragewatch.formats.synthesis;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.foragewatch.formats.text.DecimalMark;

/** A model's fecundity, which decides whether its spawning output is a mass. */
final class Fecundity {

    private static final Pattern PARAMETER =
            Pattern.compile("(?:\\d+ )?(?:Eggs[/_](\\w+?)|(Wtlen_[12]))_Fem(_GP_\\d+)? (\\S+).*");

    /** With these, fecundity at age is read from an input file and the parameters are not used. */
    private static final Pattern FROM_INPUT = Pattern.compile("(?:Maturity: [45]|Empirical_wt_at_age\\S* 1)(?: .*)?");

    private final Map<String, Map<String, Double>> byGrowthPattern = new HashMap<>();
    private boolean fromInput;

    void next(String line) {
        Matcher parameter = PARAMETER.matcher(line);
        if (parameter.matches()) {
            String name = parameter.group(parameter.group(1) == null ? 2 : 1);
            byGrowthPattern
                    .computeIfAbsent(String.valueOf(parameter.group(3)), pattern -> new HashMap<>())
                    .putIfAbsent(name.toLowerCase(Locale.ROOT), DecimalMark.POINT.read(parameter.group(4)));
        }
        fromInput |= FROM_INPUT.matcher(line).matches();
    }

    boolean isFromInput() {
        return fromInput;
    }

    boolean differsFromWeight() {
        return !fromInput && !byGrowthPattern.values().stream().allMatch(Fecundity::isWeight);
    }

    /** Eggs are {@code W (a + b W)}, {@code a L^b}, {@code a W^b}, {@code a + b L} or {@code a + b W}. */
    private static boolean isWeight(Map<String, Double> parameters) {
        Map<String, Double> ofWeight = new HashMap<>(Map.of(
                "kg_inter", 1.0, "kg_slope_wt", 0.0, "scalar", 1.0, "exp_wt", 1.0, "intercept", 0.0, "slope_wt", 1.0));
        if (parameters.containsKey("exp_len")) {
            ofWeight.put("scalar", parameters.getOrDefault("wtlen_1", Double.NaN));
            ofWeight.put("exp_len", parameters.getOrDefault("wtlen_2", Double.NaN));
        }
        return parameters.entrySet().stream()
                .allMatch(parameter -> parameter.getKey().startsWith("wtlen")
                        || parameter.getValue().equals(ofWeight.get(parameter.getKey())));
    }
}
