package org.foragewatch.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The few lines that a command ends with: the answer, what changed, what to do next, and where to look. */
record AnswerView(Terminal terminal, Api api, String dataset) {
    private static final int FEW = 2;

    void print(JsonNode findings, boolean changed) throws IOException, InterruptedException {
        JsonNode answer = api.poll(Api.dataset(dataset) + "/answer");
        terminal.print("Answer: " + inWords(answer));
        if (!answer.path("prey").isEmpty()) {
            terminal.print("Fishing: " + ofHarvest(answer.path("prey")));
        }
        if (changed && answer.path("tested").asBoolean()) {
            terminal.print("Changed: " + change(api.poll(Api.dataset(dataset) + "/changes")));
        }
        findings.valueStream()
                .filter(finding -> finding.path("status").asText().equals("failed"))
                .forEach(finding -> terminal.print("Failed: %s. %s"
                        .formatted(
                                finding.path("kind").asText(),
                                finding.path("reason").asText())));
        terminal.print("Next: " + next(answer));
        terminal.print(api.address().resolve("/#/datasets/" + dataset).toString());
    }

    private static String inWords(JsonNode answer) {
        List<JsonNode> tested = answer.path("predators")
                .valueStream()
                .filter(each -> each.hasNonNull("verdict"))
                .toList();
        List<String> sentences = new ArrayList<>();
        answer.path("details").forEach(detail -> sentences.add(detail.asText()));
        String headline = answer.path("headline").asText();
        // A lone predator's own sentence says all that the headline does.
        if (sentences.isEmpty() || !sentences.get(0).startsWith(headline)) {
            sentences.add(0, headline + ".");
        }
        if (tested.size() == 1) {
            tested.get(0).path("remarks").valueStream().limit(1).forEach(remark -> sentences.add(remark.asText()));
        }
        sentences.add(answer.path("caveat").asText());
        return String.join(" ", sentences).strip();
    }

    private static String ofHarvest(JsonNode prey) {
        if (prey.size() <= FEW) {
            return String.join(" ", prey.findValuesAsText("harvest"));
        }
        long modelled = prey.valueStream()
                .filter(each -> each.path("modelled").asBoolean())
                .count();
        return "Harvest rules can be compared for %d of %d prey%s."
                .formatted(modelled, prey.size(), modelled < prey.size() ? "; each other's page says why not" : "");
    }

    /** That of the growth's verdicts, unless only the breeding's has news. */
    private static String change(JsonNode changes) {
        JsonNode growth = changes.at("/dependence/change");
        JsonNode breeding = changes.at("/breeding/change");
        boolean onlyBreeding = breeding.path("conclusions_changed").asBoolean()
                && !growth.path("conclusions_changed").asBoolean();
        return (onlyBreeding ? breeding : growth).path("summary").asText();
    }

    private String next(JsonNode answer) throws IOException, InterruptedException {
        int suggested =
                api.poll(Api.dataset(dataset) + "/suggestions").path("rows").size();
        if (suggested > 0) {
            return "see the %s with ./foragewatch links %s, and add --accept to take them."
                    .formatted(ReceiptView.count(suggested, "suggested link"), dataset);
        }
        if (answer.path("prey").isEmpty()) {
            return "link predators to prey, on the dashboard under Data or in a table headed predator,prey.";
        }
        return answer.path("prey").findValuesAsText("modelled").contains("true")
                ? "compare the harvest rules on a prey's page."
                : "see what each predator's verdict rests on, on its page.";
    }
}
