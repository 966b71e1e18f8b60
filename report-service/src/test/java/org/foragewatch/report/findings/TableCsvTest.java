package org.foragewatch.report.findings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.foragewatch.events.Finding;
import org.foragewatch.events.RawJson;
import org.foragewatch.science.analysis.Json;
import org.junit.jupiter.api.Test;

class TableCsvTest {

    private static String csv(String rows) {
        return TableCsv.write(
                new Finding(
                        "sea",
                        "pairs",
                        1,
                        Finding.Status.DONE,
                        null,
                        "",
                        false,
                        Json.object(),
                        Map.of("t", new RawJson(rows)),
                        Map.of("t", List.of("stock", "slope")),
                        List.of(),
                        List.of(),
                        null),
                "t");
    }

    @Test
    void formulasStayTextAndNegativeNumbersStayNumbers() {
        assertThat(csv("""
                [{"stock": "=1+1", "slope": -0.5}, {"stock": "-cod", "slope": null}, {"stock": "a,\\"b", "slope": 2}]""").lines()).containsExactly("stock,slope", "'=1+1,-0.5", "'-cod,", "\"a,\"\"b\",2");
    }

    @Test
    void anEmptyTableKeepsItsHeader() {
        assertThat(csv("[]").lines()).containsExactly("stock,slope");
    }
}
