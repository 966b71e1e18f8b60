package org.foragewatch.science.linking;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Result;
import org.junit.jupiter.api.Test;

class LinksReferenceTest {

    private final Study study = Study.free2021();

    private static List<String> expected(String file, String... columns) {
        return Study.expected(file).stream()
                .map(row -> Stream.of(columns).map(row::get).collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void theCuratedLinksGiveThePublishedPopulationsAndYears() {
        Result result = study.run(new LinksAnalysis(), "");
        String[] columns = {"stock", "status", "first_year", "last_year", "years"};

        assertThat(Study.cells(Study.table(result, "populations"), columns))
                .filteredOn(row -> row.contains(" included "))
                .containsExactlyElementsOf(expected("links.populations", columns));
        assertThat(result.headline()).contains(", 45 of 51 predator populations can be analysed, with 1,396 ");
    }

    @Test
    void theAuditFindsTheTwoAtlanticPredatorsLinkedToACalifornianAnchovy() {
        String[] columns = {"predator", "prey", "check"};

        assertThat(Study.cells(Study.table(study.run(new LinksAnalysis(), ""), "audit"), columns))
                .filteredOn(row -> row.endsWith(LinkAudit.NO_OVERLAP) || row.endsWith(LinkAudit.PREY_NOT_IN_DIET))
                .containsExactlyInAnyOrderElementsOf(expected("links.audit", columns));
    }

    @Test
    void derivedLinksMatchTheIndependentImplementation() {
        List<JsonNode> links = Study.table(study.run(new LinksAnalysis(), "'link_source': 'derived'"), "links");
        String[] columns = {"predator", "prey", "role", "origin"};

        assertThat(Study.cells(links, columns))
                .containsExactlyInAnyOrderElementsOf(expected("links.links.derived", columns));
        for (Map<String, String> row : Study.expected("links.links.derived")) {
            Study.assertCell(
                    Study.row(links, "predator", row.get("predator"), "prey", row.get("prey")),
                    row,
                    "diet_share",
                    1e-6,
                    0);
        }
    }
}
