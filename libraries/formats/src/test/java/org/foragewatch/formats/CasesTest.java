package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.ledger.DatasetState;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each folder under {@code cases} is a first upload, with the result that its user should see. */
class CasesTest {

    private static final Path CASES = Path.of("src/test/resources/cases");

    static Stream<String> cases() throws IOException {
        return list(CASES).stream()
                .filter(Files::isDirectory)
                .map(folder -> folder.getFileName().toString());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheExpectedResult(String name) throws IOException {
        Path description = CASES.resolve(name).resolve("case.json");
        JsonNode described = new ObjectMapper().readTree(description.toFile());
        Uploads upload = new Uploads();
        list(CASES.resolve(name)).stream()
                .filter(file -> !file.equals(description))
                .forEach(upload::and);
        described
                .path("options")
                .properties()
                .forEach(
                        option -> upload.with(option.getKey(), option.getValue().asText()));

        JsonNode expected = described.path("expect");
        assertThat(expected.fieldNames())
                .toIterable()
                .isNotEmpty()
                .isSubsetOf("rows", "absent", "warning", "refused", "format");
        if (expected.has("refused")) {
            assertThat(messages(upload.rejection())).anyMatch(holding(expected.path("refused")));
        }
        if (expected.has("warning")) {
            assertThat(warningsOrRefusal(upload)).anyMatch(holding(expected.path("warning")));
        }
        if (expected.has("format")) {
            assertThat(upload.read().files())
                    .extracting(FileReport::format)
                    .contains(expected.path("format").asText());
        }
        expected.path("rows").forEach(row -> checkStored(upload.stored().next().data(), row));
        expected.path("absent")
                .forEach(row -> assertThat(find(upload.stored().next().data(), row))
                        .as(row.toString())
                        .isEmpty());
    }

    private static void checkStored(Dataset data, JsonNode row) {
        Series series = find(data, row).orElseThrow(() -> new AssertionError("Not stored: " + row));
        if (!row.path(3).isNull()) {
            double value = row.path(3).asDouble();
            assertThat(series.at(row.path(1).asInt()))
                    .as(row.toString())
                    .isCloseTo(value, within(1e-6 * Math.abs(value)));
        }
        if (!row.path(4).isNull()) {
            assertThat(series.unit()).as(row.toString()).isEqualTo(row.path(4).asText());
        }
    }

    private static Optional<Series> find(Dataset data, JsonNode row) {
        return data.series(
                        row.path(0).asText(),
                        Metric.labelled(row.path(2).asText()).orElseThrow())
                .filter(series -> row.path(1).isNull() || series.has(row.path(1).asInt()));
    }

    private static List<String> warningsOrRefusal(Uploads upload) {
        try {
            DatasetState.Step step = upload.stored();
            return step.warnings().stream().map(DataWarning::message).toList();
        } catch (RejectedUploadException rejection) {
            return messages(rejection);
        }
    }

    private static List<String> messages(RejectedUploadException rejection) {
        return rejection.errors().stream().map(InputError::message).toList();
    }

    private static Predicate<String> holding(JsonNode word) {
        return message -> message.contains(word.asText());
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
