package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.ledger.DatasetState;
import org.foragewatch.ledger.Entry;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.DatasetSettings;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.linking.Linker;
import org.junit.jupiter.api.Test;

/** From untouched files, through the ledger, to the results of independent implementations. */
class PublishedResultsTest {

    @Test
    void thePublishedTableOfFreeEtAlGivesTheTenLikelihoodsOfTheNativeDataset() throws IOException {
        Uploads published = Uploads.samples(
                "free-2021/Free_etal_2021_predator_prey_sst_time_series.csv",
                "free-2021/Free_etal_2021_predator_populations.csv");
        Map<String, JsonNode> models = production(
                apply(DatasetState.EMPTY, published).next(),
                "models",
                row -> row.get("model").asText());

        assertThat(models).hasSize(10);
        for (CSVRecord expected : Uploads.rows("data/free-2021/expected/production.models.csv")) {
            JsonNode model = models.get(expected.get("model"));
            assertThat(model.get("nll").asDouble())
                    .as(expected.get("model"))
                    .isCloseTo(Double.parseDouble(expected.get("nll")), within(0.01));
            assertThat(model.get("observations").asText()).isEqualTo(expected.get("observations"));
        }
    }

    @Test
    void sevenIcesUpdatesGiveTheExpectedLinksAndPreyEffects() throws IOException {
        DatasetState state =
                apply(DatasetState.EMPTY, Uploads.study("north-sea")).next();
        for (int year = 2017; year <= 2023; year++) {
            DatasetState.Step step = apply(state, summary(year));
            state = step.next();
            if (year == 2018) {
                assertThat(step.warnings())
                        .extracting(DataWarning::check, DataWarning::stock, DataWarning::metric)
                        .contains(
                                tuple("rescaled", "san.sa.1r", Metric.CATCH),
                                tuple("rescaled", "nop.27.3a4", Metric.RECRUITS));
            }
            if (year % 2 == 0) {
                // The expected values are those after the odd years.
                continue;
            }
            assertThat(links(state, Catalog.find("links").orElseThrow()))
                    .extracting(Link::predator, Link::prey)
                    .containsExactlyInAnyOrderElementsOf(after(year, "links.links")
                            .map(row -> tuple(row.get("predator"), row.get("prey")))
                            .toList());
            Map<String, JsonNode> fits = production(
                    state,
                    "populations",
                    row -> row.get("model").asText() + row.get("stock").asText());
            after(year, "production.populations").forEach(expected -> {
                JsonNode fit = fits.get(expected.get("model") + expected.get("stock"));
                double theta = Double.parseDouble(expected.get("theta"));
                assertThat(fit.get("theta").asDouble())
                        .as(expected.toString())
                        .isCloseTo(theta, within(Math.max(0.002, 0.01 * Math.abs(theta))));
                assertThat(fit.get("influence").asText()).isEqualTo(expected.get("influence"));
            });
        }
    }

    @Test
    void theIcesUpdatesInReverseOrderEndAtTheSameSeries() {
        DatasetState forward = DatasetState.EMPTY;
        DatasetState backward = DatasetState.EMPTY;
        for (int i = 0; i < 7; i++) {
            forward = apply(forward, summary(2017 + i)).next();
            backward = apply(backward, summary(2023 - i)).next();
        }
        assertThat(backward.data().tables().series())
                .isNotEmpty()
                .isEqualTo(forward.data().tables().series());
        assertThat(apply(forward, summary(2023)).repeat()).isTrue();
    }

    private static Uploads summary(int year) {
        return Uploads.samples("ices-sag/summary/north-sea-" + year + ".csv");
    }

    private static Stream<CSVRecord> after(int year, String table) throws IOException {
        return Uploads.rows("data/north-sea/expected/" + table + ".csv").stream()
                .filter(row -> row.get("after").equals(String.valueOf(year)));
    }

    private static DatasetState.Step apply(DatasetState state, Uploads upload) {
        Reading reading = upload.onto(state.data().tables()).read();
        return state.consider(new Entry.Uploaded(state.revision() + 1, reading.upload(), reading.warnings()));
    }

    private static List<Link> links(DatasetState state, Analysis<?, ?> analysis) {
        return Linker.link(state.data(), new DatasetSettings(state.settings()).linking(analysis, Json.object()));
    }

    private static Map<String, JsonNode> production(DatasetState state, String table, Function<JsonNode, String> key) {
        return run(Catalog.find("production").orElseThrow(), state, table).stream()
                .map(Json.MAPPER::<JsonNode>valueToTree)
                .collect(Collectors.toMap(key, row -> row));
    }

    private static <S extends Record, I> List<Record> run(Analysis<S, I> analysis, DatasetState state, String table) {
        S settings = new DatasetSettings(state.settings()).resolve(analysis, Json.object());
        return analysis.run(analysis.select(state.data(), links(state, analysis), settings), settings, Execution.DIRECT)
                .rows(table, Record.class);
    }
}
