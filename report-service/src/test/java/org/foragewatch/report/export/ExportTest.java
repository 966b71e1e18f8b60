package org.foragewatch.report.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.foragewatch.science.analysis.Json;
import org.junit.jupiter.api.Test;

class ExportTest {

    private static final String SERIES = "stock,year,metric,value\n\"Küste, Nord\",1990,sst,-1.5\n";

    @Test
    void theZipHoldsInputsFindingsAReportAndADataPackage() throws IOException {
        Map<String, String> files = unzip(Samples.export(Samples.evidence("Headline", List.of("cod"))));

        assertThat(files)
                .containsOnlyKeys(
                        "report.html",
                        "datapackage.json",
                        "inputs/series.csv",
                        "findings/robustness.json",
                        "findings/robustness.evidence.csv")
                .containsEntry("inputs/series.csv", SERIES);
        JsonNode envelope = Json.MAPPER.readTree(files.get("findings/robustness.json"));
        assertThat(envelope.has("tables")).isFalse();
        assertThat(envelope.at("/provenance/input_fingerprint").asText()).isEqualTo("f00d");
    }

    @Test
    void theDataPackageGivesEveryOtherFilesSizeAndHash() throws Exception {
        Map<String, String> files = unzip(Samples.export(Samples.evidence("Headline", List.of("鰯"))));
        JsonNode resources =
                Json.MAPPER.readTree(files.remove("datapackage.json")).get("resources");

        assertThat(resources.findValuesAsText("path")).containsExactlyInAnyOrderElementsOf(files.keySet());
        assertThat(resources)
                .extracting(resource -> resource.get("name").asText())
                .doesNotHaveDuplicates();
        for (JsonNode resource : resources) {
            byte[] bytes = files.get(resource.get("path").asText()).getBytes(UTF_8);
            assertThat(resource.get("name").asText()).matches("[a-z0-9._-]+");
            assertThat(resource.get("bytes").asInt()).isEqualTo(bytes.length);
            assertThat(resource.get("hash").asText())
                    .isEqualTo("sha256:"
                            + HexFormat.of()
                                    .formatHex(
                                            MessageDigest.getInstance("SHA-256").digest(bytes)));
        }
    }

    @Test
    void eachTablesSchemaTypesItsColumnsInOrder() throws IOException {
        Map<String, String> files = unzip(Samples.export(Samples.evidence("Headline", List.of("1234"))));

        assertThat(types(files, "inputs/series.csv")).containsExactly("string", "integer", "string", "number");
        assertThat(types(files, "findings/robustness.evidence.csv"))
                .containsExactly("string", "number", "number", "number", "string", "integer", "number");
    }

    @Test
    void aFormulaStaysTextAndANegativeNumberStaysANumber() throws IOException {
        assertThat(unzip(Samples.export(Samples.evidence("Headline", List.of("=1+1"))))
                        .get("findings/robustness.evidence.csv"))
                .contains("'=1+1")
                .contains(",-0.25,-0.5,-0.1,negative,30,");
    }

    @Test
    void anEmptyTableKeepsItsHeaderAndDrawsNothing() throws IOException {
        Map<String, String> files = unzip(Samples.export(Samples.evidence("Headline", List.of())));

        assertThat(files.get("findings/robustness.evidence.csv").lines())
                .containsExactly("stock,theta,theta_low,theta_high,verdict,years,q_value");
        assertThat(files.get("report.html")).contains("Headline").doesNotContain("<svg");
    }

    @Test
    void aKindWithoutAFindingIsNamedAsMissing() throws IOException {
        Map<String, String> files = unzip(Samples.export(Samples.evidence("Headline", List.of("cod"))));

        assertThat(Json.MAPPER.readTree(files.get("datapackage.json")).at("/provenance/missing_kinds"))
                .extracting(JsonNode::asText)
                .contains("power")
                .doesNotContain("robustness");
        assertThat(files.get("report.html")).containsPattern("Missing from this revision: [a-z, -]*power");
    }

    private static List<String> types(Map<String, String> files, String path) throws IOException {
        return Json.MAPPER
                .readTree(files.get("datapackage.json"))
                .get("resources")
                .valueStream()
                .filter(resource -> resource.get("path").asText().equals(path))
                .flatMap(resource -> resource.get("schema").findValuesAsText("type").stream())
                .toList();
    }

    private static Map<String, String> unzip(Export export) throws IOException {
        byte[] bytes = export.zip(sink -> sink.accept("series.csv", out -> out.write(SERIES)));
        Map<String, String> files = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        return files;
    }
}
