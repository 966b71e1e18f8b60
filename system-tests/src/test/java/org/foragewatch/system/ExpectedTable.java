package org.foragewatch.system;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Rows from an independent implementation. A row is known by the fewest leading columns that tell the rows apart, and
 * a blank cell is not checked.
 *
 * @param name {@code KIND.TABLE}, followed by {@code .simulated} if its values carry Monte Carlo error
 */
record ExpectedTable(String name, List<Map<String, String>> rows) {
    private static final Pattern NUMBER = Pattern.compile("-?[0-9.]+(e[-+]?[0-9]+)?");

    /** A value passes within either bound. The first tolerance whose pattern matches KIND.TABLE.COLUMN applies. */
    private record Tolerance(String columns, double absolute, double relative) {}

    private static final List<Tolerance> TOLERANCES = List.of(
            new Tolerance("production.*\\.nll", 0.01, 0),
            new Tolerance("production.models.aic", 0.02, 0),
            new Tolerance("production.models.aic_minus_base", 0.04, 0),
            new Tolerance("(production|robustness).*\\.theta_se", 0, 0.02),
            new Tolerance("(production|robustness).*\\.(theta|mu|tau|r|capacity|sigma)", 0.002, 0.01),
            new Tolerance("robustness.evidence.theta_(low|high)|benefit.gains.gain", 0.005, 0.02),
            new Tolerance("robustness.evidence.(p|q)_value", 0, 0.02),
            new Tolerance("robustness.evidence.residual_autocorrelation", 0.005, 0.02),
            new Tolerance("power.scenarios.power", 0.04, 0),
            new Tolerance("recruitment.models.(level|shape)|prey-availability\\..*", 0, 1e-4),
            new Tolerance("recruitment.models.delta_aic", 1e-5, 0),
            new Tolerance("community.*\\.trend", 1e-9, 1e-6),
            new Tolerance("recovery\\.(strategies|sensitivity)\\..*(_time|_yield|_yield_rate)", 0.01, 0),
            new Tolerance("recovery\\..*volatility", 1e-4, 0),
            new Tolerance("recovery\\..*time_saved", 1e-3, 0),
            new Tolerance("harvest.rules.simulated.catch(_change)?", 0.03, 0.1),
            new Tolerance("harvest.rules.simulated.*", 0.03, 0),
            new Tolerance("harvest.effects.simulated.*", 0.04, 0.05),
            new Tolerance("(dependence|harvest).*", 1e-6, 1e-4),
            new Tolerance("breeding.*\\.(best_threshold|threshold_low|threshold_high)", 0, 0),
            new Tolerance("breeding.*", 1e-5, 1e-4),
            new Tolerance(".*", 0, 1e-6));

    /** How the actual rows differ from these; they may hold others too. */
    List<String> differences(JsonNode actual) {
        List<String> key = key();
        List<String> differences = new ArrayList<>();
        for (Map<String, String> row : rows) {
            List<String> id = key.stream().map(row::get).toList();
            actual.valueStream()
                    .filter(found -> key.stream().allMatch(column -> agrees(column, row.get(column), found)))
                    .findFirst()
                    .ifPresentOrElse(
                            found -> row.forEach((column, cell) -> {
                                if (!agrees(column, cell, found)) {
                                    differences.add("%s %s: %s is %s, not %s"
                                            .formatted(name, id, column, found.get(column), cell));
                                }
                            }),
                            () -> differences.add(name + " has no row " + id));
        }
        return differences;
    }

    private List<String> key() {
        List<String> columns = List.copyOf(rows.get(0).keySet());
        return IntStream.rangeClosed(1, columns.size())
                .mapToObj(length -> columns.subList(0, length))
                .filter(key -> rows.stream()
                                .map(row -> key.stream().map(row::get).toList())
                                .distinct()
                                .count()
                        == rows.size())
                .findFirst()
                .orElseThrow();
    }

    private boolean agrees(String column, String expected, JsonNode row) {
        JsonNode actual = row.path(column);
        if (expected.isEmpty()) {
            return true;
        }
        if (!actual.isNumber() || !NUMBER.matcher(expected).matches()) {
            return actual.isBoolean()
                    ? actual.asText().equalsIgnoreCase(expected)
                    : actual.asText().equals(expected);
        }
        double wanted = Double.parseDouble(expected);
        Tolerance tolerance = TOLERANCES.stream()
                .filter(each -> (name + "." + column).matches(each.columns()))
                .findFirst()
                .orElseThrow();
        double allowed = Math.max(tolerance.absolute(), tolerance.relative() * Math.abs(wanted));
        return Math.abs(actual.asDouble() - wanted) <= (actual.isIntegralNumber() ? 0 : allowed);
    }
}
