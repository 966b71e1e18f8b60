package org.foragewatch.report.answer;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.events.Finding;
import org.foragewatch.science.data.Dataset;
import org.jspecify.annotations.Nullable;

/**
 * Whether a dataset's predators depend on their prey, in plain words.
 *
 * @param tested whether any predator's growth or breeding could be tested
 * @param headline one sentence, whose counts add up
 * @param details whom it is about, and how much of it chance would give
 * @param caveat until when the data run, and what such an answer is
 */
public record Answer(
        boolean tested,
        String headline,
        List<String> details,
        String caveat,
        List<PredatorAnswer> predators,
        List<PreyAnswer> prey) {

    /** Up to this many predators each get their own sentence. */
    private static final int FEW = 2;

    private static final double CHANCE = 0.05;

    /**
     * Whether harvest rules can be compared for a prey.
     *
     * @param harvest that in a sentence, with the reason if not
     */
    public record PreyAnswer(String stock, String name, List<String> predators, boolean modelled, String harvest) {}

    /** How a test's verdicts are put. */
    private record Wording(String many, String better, String worse, String same, String condition) {}

    public static Answer of(Dataset stocks, List<Finding> findings) {
        Evidence evidence = new Evidence(stocks, findings);
        List<JsonNode> grown = evidence.rows("dependence", "verdicts");
        List<JsonNode> bred = evidence.rows("breeding", "colonies", "status", "ok");
        List<PredatorAnswer> predators = Stream.of(
                        grown.stream().filter(Evidence::isClear).toList(),
                        grown,
                        evidence.rows("breeding", "colonies"),
                        evidence.rows("links", "populations"))
                .flatMap(rows -> Evidence.textsOf(rows, "stock").stream())
                .distinct()
                .map(stock -> PredatorAnswer.of(stock, evidence))
                .toList();
        List<String> sentences = new ArrayList<>();
        if (!grown.isEmpty()) {
            sentences.add(ofGrowth(grown, evidence));
            sentences.addAll(
                    grown.size() <= FEW
                            ? eachOf(grown, predators, PredatorAnswer::growth)
                            : namesOf(grown, "Grew faster", "Grew slower", evidence));
        }
        if (!bred.isEmpty()) {
            sentences.add(ofBreeding(bred, evidence) + (grown.isEmpty() ? "" : "."));
            sentences.addAll(
                    bred.size() <= FEW
                            ? eachOf(bred, predators, PredatorAnswer::breeding)
                            : namesOf(bred, "Bred worse", "Bred better", evidence));
        }
        if (sentences.isEmpty()) {
            return new Answer(
                    false, "No predator can be tested yet", List.of(whyNot(evidence)), "", predators, preyOf(evidence));
        }
        return new Answer(
                true,
                sentences.get(0),
                sentences.subList(1, sentences.size()),
                caveat(grown, bred, evidence),
                predators,
                preyOf(evidence));
    }

    private static String ofGrowth(List<JsonNode> rows, Evidence evidence) {
        String when = rows.size() == 1
                ? evidence.when(evidence.preyOf(rows.get(0).path("stock").asText()))
                : evidence.when(List.of());
        return counted(
                rows,
                new Wording("predators", "grew faster", "grew slower", "grew at much the same pace", when),
                evidence);
    }

    private static String ofBreeding(List<JsonNode> rows, Evidence evidence) {
        boolean onePrey = Evidence.textsOf(rows, "prey").stream().distinct().count() == 1;
        String prey = onePrey ? evidence.names.ofPrey(Evidence.preyOfColony(rows.get(0))) : "prey";
        return counted(
                rows,
                new Wording(
                        "colonies", "bred worse", "bred better", "bred about as well", "when " + prey + " was scarce"),
                evidence);
    }

    private static String counted(List<JsonNode> rows, Wording words, Evidence evidence) {
        Map<String, Long> counts = rows.stream()
                .collect(Collectors.groupingBy(row -> row.path("verdict").asText(), Collectors.counting()));
        long unknown = counts.getOrDefault("inconclusive", 0L);
        if (rows.size() == 1) {
            String name = evidence.names.of(rows.get(0).path("stock").asText());
            String did = counts.containsKey("negative")
                    ? words.worse()
                    : counts.containsKey("small") ? words.same() : words.better();
            return "%s%s %s %s"
                    .formatted(unknown > 0 ? "The data cannot tell whether " : "", name, did, words.condition());
        }
        if (unknown == rows.size()) {
            return "For %s %s, the data cannot tell whether they %s %s"
                    .formatted(
                            rows.size() == 2 ? "both" : "all " + rows.size(),
                            words.many(),
                            words.better(),
                            words.condition());
        }
        List<String> parts = new ArrayList<>(List.of("%s %s %s"
                .formatted(
                        counts.containsKey("positive") ? counts.get("positive") : "none",
                        words.better(),
                        words.condition())));
        Optional.ofNullable(counts.get("negative")).ifPresent(count -> parts.add(count + " " + words.worse()));
        Optional.ofNullable(counts.get("small")).ifPresent(count -> parts.add(count + " " + words.same()));
        return "Of %d %s, %s%s"
                .formatted(
                        rows.size(),
                        words.many(),
                        StockNames.list(parts),
                        unknown > 0 ? "; for " + unknown + ", the data cannot tell" : "");
    }

    private static List<String> eachOf(
            List<JsonNode> rows, List<PredatorAnswer> predators, Function<PredatorAnswer, @Nullable String> sentence) {
        List<String> stocks = Evidence.textsOf(rows, "stock");
        return predators.stream()
                .filter(each -> stocks.contains(each.stock()))
                .flatMap(each -> Stream.ofNullable(sentence.apply(each)))
                .toList();
    }

    /** Those with a direction; or, if there are none, those that were tested. */
    private static List<String> namesOf(List<JsonNode> rows, String positive, String negative, Evidence evidence) {
        if (rows.stream().noneMatch(Evidence::isClear)) {
            return List.of("Tested: " + withTheirPrey(rows, evidence) + ".");
        }
        return Stream.of(Map.entry("positive", positive), Map.entry("negative", negative))
                .flatMap(verdict -> Stream.of(rows.stream()
                                .filter(row -> row.path("verdict").asText().equals(verdict.getKey()))
                                .toList())
                        .filter(having -> !having.isEmpty())
                        .map(having -> verdict.getValue() + ": " + withTheirPrey(having, evidence) + "."))
                .toList();
    }

    private static String withTheirPrey(List<JsonNode> rows, Evidence evidence) {
        return StockNames.list(rows.stream()
                .sorted(Comparator.comparingDouble(row -> row.path("p_value").asDouble(1)))
                .map(row -> {
                    String stock = row.path("stock").asText();
                    boolean colony = row.has("drop");
                    String prey = evidence.names.ofPrey(colony ? Evidence.preyOfColony(row) : evidence.preyOf(stock));
                    String doubt = PredatorAnswer.doubtfulLinks(stock, evidence)
                                    .findAny()
                                    .isPresent()
                            ? " (a doubtful link)"
                            : "";
                    return evidence.names.of(stock)
                            + (prey.isEmpty() || (evidence.isAboutWarmth() && !colony) ? "" : " on " + prey)
                            + doubt;
                })
                .toList());
    }

    private static String caveat(List<JsonNode> grown, List<JsonNode> bred, Evidence evidence) {
        long tests = grown.stream().filter(row -> row.hasNonNull("effect")).count() + bred.size();
        int last = IntStream.concat(
                        evidence.rows("links", "populations", "status", "included").stream()
                                .mapToInt(row -> row.path("last_year").asInt()),
                        evidence.rows("breeding", "observations").stream()
                                .mapToInt(row -> row.path("year").asInt()))
                .max()
                .orElse(0);
        String chance = tests * CHANCE < 1
                ? "gives a direction in 1 test of 20"
                : "would give a direction in about %s of these %d tests".formatted(Math.round(tests * CHANCE), tests);
        return (last > 0 ? "The latest year tested is " + last + ". " : "")
                + "These are correlations, and chance alone " + chance + ".";
    }

    private static String whyNot(Evidence evidence) {
        if (evidence.finding("dependence").isEmpty()) {
            return "The first findings are being computed.";
        }
        return evidence.rows("links", "links").isEmpty()
                ? "No predator is linked to a prey."
                : evidence.finding("dependence")
                        .map(Finding::reason)
                        .orElse("Each predator's page says what it lacks.");
    }

    private static List<PreyAnswer> preyOf(Evidence evidence) {
        return Evidence.textsOf(evidence.rows("links", "links"), "prey").stream()
                .distinct()
                .map(stock -> {
                    String name = evidence.names.of(stock);
                    Optional<JsonNode> model = evidence.rows("harvest", "stocks", "stock", stock).stream()
                            .findFirst();
                    boolean modelled = model.filter(
                                    row -> row.path("status").asText().equals("ok"))
                            .isPresent();
                    String why = model.map(row -> row.path("reason").asText())
                            .or(() -> evidence.finding("harvest").map(Finding::reason))
                            .orElse("They are being computed.");
                    return new PreyAnswer(
                            stock,
                            name,
                            Evidence.textsOf(evidence.rows("links", "links", "prey", stock), "predator"),
                            modelled,
                            modelled
                                    ? "Harvest rules can be compared for %s.".formatted(name)
                                    : "Harvest rules cannot be compared for %s. %s".formatted(name, why));
                })
                .sorted(Comparator.comparingInt(
                                (PreyAnswer each) -> -each.predators().size())
                        .thenComparing(PreyAnswer::name))
                .toList();
    }
}
