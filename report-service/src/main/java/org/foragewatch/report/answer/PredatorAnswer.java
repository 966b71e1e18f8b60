package org.foragewatch.report.answer;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.science.support.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * What can be said of one predator.
 *
 * @param verdict of {@code dependence}; null if its growth was not tested
 * @param growth that verdict, with its prey and its size
 * @param breeding the same for its breeding success, if it has any
 * @param remarks what each prey alone and the forecasts add
 * @param doubts the doubtful links and data warnings that the verdict rests on
 */
public record PredatorAnswer(
        String stock,
        String name,
        @Nullable String verdict,
        @Nullable String growth,
        @Nullable String breeding,
        List<String> remarks,
        List<String> doubts) {

    static PredatorAnswer of(String stock, Evidence evidence) {
        Optional<JsonNode> verdict =
                evidence.rows("dependence", "verdicts", "stock", stock).stream().findFirst();
        Optional<JsonNode> colony =
                evidence.rows("breeding", "colonies", "stock", stock).stream().findFirst();
        String name = evidence.names.of(stock);
        Optional<String> leftOut = evidence.rows("links", "populations", "stock", stock).stream()
                .filter(row -> row.hasNonNull("reason") && colony.isEmpty())
                .map(row -> "The growth of %s is not tested. %s"
                        .formatted(name, row.get("reason").asText()))
                .findFirst();
        return new PredatorAnswer(
                stock,
                name,
                verdict.map(row -> row.path("verdict").asText()).orElse(null),
                verdict.map(row -> ofGrowth(name, evidence.when(evidence.preyOf(stock)), row))
                        .or(() -> leftOut)
                        .orElse(null),
                colony.map(row -> ofBreeding(name, evidence.names.ofPrey(Evidence.preyOfColony(row)), row))
                        .orElse(null),
                Stream.of(ofEachPrey(stock, evidence), ofForecasts(stock, evidence))
                        .flatMap(Optional::stream)
                        .toList(),
                doubtsOf(stock, evidence));
    }

    private static String ofGrowth(String name, String when, JsonNode row) {
        if (!row.hasNonNull("effect")) {
            return "The data cannot tell whether %s grew faster %s: the series are too short or too regular."
                    .formatted(name, when);
        }
        String range = signed(row.path("effect_low")) + " to " + signed(row.path("effect_high"));
        return switch (row.path("verdict").asText()) {
            case "positive" ->
                "%s grew faster %s, by %s points of yearly growth (95%% interval %s)."
                        .formatted(name, when, size(row.path("effect")), range);
            case "negative" ->
                "%s grew slower %s, by %s points of yearly growth (95%% interval %s)."
                        .formatted(name, when, size(row.path("effect")), range);
            case "small" ->
                "%s grew at much the same pace %s: the data allow only %s points of yearly growth."
                        .formatted(name, when, range);
            default ->
                "The data cannot tell whether %s grew faster %s: they allow anything from %s points of yearly growth."
                        .formatted(name, when, range);
        };
    }

    private static String ofBreeding(String name, String prey, JsonNode row) {
        if (!row.hasNonNull("drop")) {
            return "The breeding of %s is not tested. %s"
                    .formatted(name, row.path("reason").asText(""))
                    .strip();
        }
        // A drop is a loss, and the sentence speaks of the change.
        String range = "%s%% to %s%%"
                .formatted(
                        signed(-row.path("drop_high").asDouble()),
                        signed(-row.path("drop_low").asDouble()));
        String loss = "%s%% to %s%%".formatted(size(row.path("drop_low")), size(row.path("drop_high")));
        String gain = "%s%% to %s%%".formatted(size(row.path("drop_high")), size(row.path("drop_low")));
        return switch (row.path("verdict").asText()) {
            case "positive" ->
                "%s bred worse when %s was scarce, by %s%% of its usual success (95%% interval %s)."
                        .formatted(name, prey, size(row.path("drop")), loss);
            case "negative" ->
                "%s bred better when %s was scarce, by %s%% of its usual success (95%% interval %s)."
                        .formatted(name, prey, size(row.path("drop")), gain);
            case "small" ->
                "%s bred about as well when %s was scarce: the data allow only %s of its usual success."
                        .formatted(name, prey, range);
            default ->
                "The data cannot tell whether %s bred worse when %s was scarce: they allow anything from %s of its usual success."
                        .formatted(name, prey, range);
        };
    }

    /** A sum can hide opposite effects. */
    private static Optional<String> ofEachPrey(String stock, Evidence evidence) {
        List<JsonNode> alone = evidence.rows("dependence", "prey", "stock", stock);
        if (alone.size() < 2) {
            return Optional.empty();
        }
        List<String> clauses = new ArrayList<>();
        for (List<String> words : List.of(
                List.of("positive", "it grew faster with more %s"),
                List.of("negative", "it grew slower with more %s"),
                List.of("small", "%s made little difference"),
                List.of("inconclusive", "for %s the data cannot tell"))) {
            List<JsonNode> prey = alone.stream()
                    .filter(row -> row.path("verdict").asText().equals(words.get(0)))
                    .toList();
            if (!prey.isEmpty()) {
                clauses.add(words.get(1).formatted(evidence.names.ofPrey(Evidence.textsOf(prey, "prey"))));
            }
        }
        String caution =
                alone.stream().anyMatch(Evidence::isClear) ? " Each prey is one more chance of a false finding." : "";
        return Optional.of("Taking each prey alone, " + String.join("; ", clauses) + "." + caution);
    }

    private static Optional<String> ofForecasts(String stock, Evidence evidence) {
        return evidence.rows("dependence", "forms", "stock", stock).stream()
                .filter(row -> row.path("form").asText().equals("additive") && row.hasNonNull("skill"))
                .findFirst()
                .map(row ->
                        "Knowing the %s made the error of %d forecasts a year ahead %s%% %s. Unrelated prey improves about three predators' forecasts in ten."
                                .formatted(
                                        evidence.isAboutWarmth() ? "temperature" : "prey",
                                        row.path("forecasts").asInt(),
                                        size(row.path("skill")),
                                        row.path("skill").asDouble() > 0 ? "smaller" : "larger"));
    }

    private static List<String> doubtsOf(String stock, Evidence evidence) {
        Set<String> involved =
                new HashSet<>(Evidence.textsOf(evidence.rows("links", "links", "predator", stock), "prey"));
        involved.add(stock);
        Stream<String> warnings = Stream.of("dependence", "breeding")
                .flatMap(kind -> evidence.finding(kind).stream())
                .flatMap(finding -> finding.warnings().stream())
                .filter(warning ->
                        involved.contains(warning.stock()) && !warning.check().equals("alias"))
                .map(DataWarning::message);
        return Stream.concat(
                        doubtfulLinks(stock, evidence)
                                .map(flag ->
                                        "Doubtful link. " + flag.path("message").asText()),
                        warnings)
                .distinct()
                .toList();
    }

    static Stream<JsonNode> doubtfulLinks(String stock, Evidence evidence) {
        return evidence.rows("links", "audit", "predator", stock).stream()
                .filter(flag -> flag.path("check").asText().matches("prey-not-in-diet|no-overlap"));
    }

    private static String size(JsonNode fraction) {
        return Phrases.roughly(100 * Math.abs(fraction.asDouble()));
    }

    private static String signed(JsonNode fraction) {
        return signed(fraction.asDouble());
    }

    private static String signed(double fraction) {
        return (fraction < 0 ? "−" : "+") + Phrases.roughly(100 * Math.abs(fraction));
    }
}
