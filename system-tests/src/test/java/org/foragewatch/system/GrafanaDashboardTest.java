package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.Replies.parse;
import static org.foragewatch.system.RunningSystem.eventually;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.restassured.RestAssured;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GrafanaDashboardTest {
    /** Every selector in the dashboard has braces, which tells a metric from a function. */
    private static final Pattern METRIC = Pattern.compile("(\\w+)\\{");

    private static final Pattern GROUPING = Pattern.compile("by \\(([^)]*)\\)");

    @Test
    void everyQueryAndAlertNamesMetricsAndLabelsThatTheServicesServe() throws IOException {
        RunningSystem system = RunningSystem.get();
        Drill.populate(system.newDataset("grafana"), 0).awaitFindings(1);
        List<String> queries = parse(
                        Files.readString(RunningSystem.CHECKOUT.resolve("deploy/grafana/foragewatch.json")))
                .findValuesAsText("expr");
        assertThat(queries).isNotEmpty();
        // Prometheus itself says what is up.
        new YAMLMapper()
                        .readTree(RunningSystem.CHECKOUT
                                .resolve("deploy/prometheus/alerts.yml")
                                .toFile())
                        .findValuesAsText("expr")
                        .stream()
                        .filter(alert -> !alert.startsWith("up{"))
                        .forEach(queries::add);

        // Kafka's clients register theirs a little after they start.
        eventually().untilAsserted(() -> {
            List<String> samples = RunningSystem.SERVICES.stream()
                    .flatMap(service -> RestAssured.get("http://127.0.0.1:" + system.port(service) + "/q/metrics")
                            .asString()
                            .lines())
                    .toList();
            queries.forEach(query -> assertServed(query, samples));
        });
    }

    private static void assertServed(String query, List<String> samples) {
        // Prometheus itself adds job and instance.
        List<String> labels = GROUPING.matcher(query)
                .results()
                .flatMap(match -> Stream.of(match.group(1).split(", ")))
                .filter(label -> !label.matches("job|instance"))
                .toList();
        assertThat(METRIC.matcher(query).results().map(match -> match.group(1)))
                .as(query)
                .isNotEmpty()
                .allMatch(metric -> samples.stream()
                        .filter(sample -> sample.startsWith(metric + "{") || sample.startsWith(metric + " "))
                        .anyMatch(sample -> labels.stream().allMatch(label -> sample.contains(label + "=\""))));
    }
}
