package org.foragewatch.report.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.events.Finding;
import org.foragewatch.events.RawJson;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.data.Tables;
import org.junit.jupiter.api.Test;

class AnswerTest {
    private static final String LINKS = """
            [{"predator": "cod", "prey": "spr", "role": "primary"}, {"predator": "cod", "prey": "her", "role": "primary"},
             {"predator": "hake", "prey": "spr", "role": "primary"}, {"predator": "seal", "prey": "her", "role": "primary"}]""";

    @Test
    void aVerdictOnASumNamesItsPreyAndSaysWhatEachShowsAlone() {
        Answer answer = answer(
                finding("links", Map.of("links", LINKS)),
                finding("dependence", Map.of("verdicts", "[" + verdict("cod", "small", 0.002) + "]", "prey", """
                [{"stock": "cod", "prey": "spr", "verdict": "negative"}, {"stock": "cod", "prey": "her", "verdict": "positive"}]""")));

        assertThat(answer.headline())
                .isEqualTo("Cod grew at much the same pace when Sprat and Herring together were abundant");
        assertThat(answer.predators().get(0).growth()).contains("only −0.8 to +1.2 points");
        assertThat(answer.predators().get(0).remarks().get(0))
                .contains("faster with more Herring", "slower with more Sprat");
    }

    @Test
    void theCountsAddUpAndADoubtfulLinkStandsBesideItsVerdict() {
        String verdicts = Stream.of(
                        verdict("cod", "inconclusive", 0),
                        verdict("hake", "positive", 0.05),
                        verdict("seal", "small", 0),
                        verdict("tern", "negative", -0.04))
                .collect(Collectors.joining(",", "[", "]"));

        Answer answer = answer(
                finding("dependence", Map.of("verdicts", verdicts)),
                finding("links", Map.of("links", LINKS, "audit", """
                [{"predator": "hake", "check": "no-overlap", "message": "They do not overlap."}]""")));

        assertThat(answer.headline())
                .isEqualTo(
                        "Of 4 predators, 1 grew faster when prey was abundant, 1 grew slower and 1 grew at much the same pace; for 1, the data cannot tell");
        assertThat(answer.details())
                .containsExactly("Grew faster: hake on Sprat (a doubtful link).", "Grew slower: tern.");
        assertThat(answer.predators().get(0).doubts()).containsExactly("Doubtful link. They do not overlap.");
    }

    @Test
    void aDropInBreedingAndItsIntervalRunTheSameWay() {
        Answer answer = answer(finding("breeding", Map.of("colonies", """
                [{"stock": "tern", "prey": "spr", "status": "ok", "verdict": "positive", "drop": 0.3, "drop_low": 0.1, "drop_high": 0.5}]""")));

        assertThat(answer.headline()).isEqualTo("tern bred worse when Sprat was scarce");
        assertThat(answer.details().get(0)).contains("by 30% of its usual success", "interval 10% to 50%");
    }

    @Test
    void withoutLinksItSaysSo() {
        Answer answer = answer(finding("dependence", Map.of()));

        assertThat(answer.tested()).isFalse();
        assertThat(answer.details()).containsExactly("No predator is linked to a prey.");
    }

    private static String verdict(String stock, String verdict, double effect) {
        return Json.write(Map.of(
                "stock",
                stock,
                "verdict",
                verdict,
                "effect",
                effect,
                "effect_low",
                effect - 0.01,
                "effect_high",
                effect + 0.01));
    }

    private static Finding finding(String kind, Map<String, String> tables) {
        Map<String, RawJson> rows = tables.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, table -> new RawJson(table.getValue())));
        return new Finding(
                "bay",
                kind,
                1,
                Finding.Status.DONE,
                null,
                "",
                false,
                Json.object(),
                rows,
                Map.of(),
                List.of(),
                List.of(),
                new Finding.Provenance("0", "", Instant.EPOCH, ""));
    }

    private static Answer answer(Finding... findings) {
        Tables.Builder tables = new Tables.Builder();
        Map.of("cod", "Cod", "spr", "Sprat", "her", "Herring")
                .forEach((id, name) -> tables.stocks.add(new Stock(id, Map.of("common_name", name))));
        return Answer.of(new Dataset(tables.build()), List.of(findings));
    }
}
