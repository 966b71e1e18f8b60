package org.foragewatch.science.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.demo.DemoDataset;
import org.foragewatch.science.linking.Study;
import org.foragewatch.science.settings.InvalidSettingsException;
import org.foragewatch.science.settings.SettingsSchema;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the seven kinds of the three papers all promise their host. */
class PaperKindsTest {

    private final Study demo = Studies.demo();

    static Stream<String> kinds() {
        return Stream.of(
                "pairs", "recruitment", "prey-availability", "decline", "community", "recovery-cases", "recovery");
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void threadsAndACacheChangeNoNumber(String kind) {
        String direct = Json.write(demo.run(analysis(kind), settings(kind)));
        Host host = new Host();
        assertThat(Json.write(demo.run(analysis(kind), settings(kind), host))).isEqualTo(direct);
        assertThat(Json.write(demo.run(analysis(kind), settings(kind), host))).isEqualTo(direct);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void onlyTheSeriesThatConclusionsRestOnReachTheFingerprint(String kind) {
        Fingerprint before = fingerprint(kind);
        List<SeriesId> used =
                Selection.union(demo.run(analysis(kind), settings(kind)).conclusions(), Conclusion::series);
        demo.tables.series.replaceAll(
                series -> used.contains(series.id()) ? series.withAssessmentYear(2030) : doubled(series));
        demo.tables.stocks.replaceAll(stock -> {
            Map<String, String> columns = new HashMap<>(stock.columns());
            columns.put("latitude", "0");
            return new Stock(stock.id(), columns);
        });
        demo.series("stranger", Metric.BIOMASS, "t", 2000, 1, 2, 3);
        assertThat(fingerprint(kind)).isEqualTo(before);

        assertThat(used).isNotEmpty();
        for (SeriesId id : used) {
            Fingerprint last = fingerprint(kind);
            demo.tables.series.replaceAll(series -> series.id().equals(id) ? doubled(series) : series);
            assertThat(fingerprint(kind)).as("after a change to %s", id).isNotEqualTo(last);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pairs", "recruitment", "prey-availability", "decline", "recovery-cases"})
    void anEmptyDatasetIsToldWhatToUpload(String kind) {
        assertThatThrownBy(() -> new Study().select(analysis(kind), ""))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("Upload");
    }

    @ParameterizedTest
    @ValueSource(strings = {"community", "recovery"})
    void thePapersScenarioReadsNoData(String kind) {
        assertThat(Fingerprint.of(demo.select(analysis(kind), "")))
                .isEqualTo(Fingerprint.of(new Study().select(analysis(kind), "")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            community         | 'years': 20000, 'steps_per_day': 1000
            prey-availability | 'years': 10000000, 'max_age': 200
            recovery          | 'parameters': {'r_x': 1e9}
            """)
    void aLongRunCanBeCancelledFromWithin(String kind, String settings) {
        Execution cancelled = new Execution() {
            @Override
            public void progress(double fraction) {
                assertThat(fraction).isLessThan(0.01);
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> demo.run(analysis(kind), settings, cancelled))
                .isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            pairs             | 'min_years': 2                          | min_years
            pairs             | 'lag': -1                               | lag
            recruitment       | 'min_segment': 1                        | min_segment
            prey-availability | 'f_multipliers': [1, -1]                | f_multipliers
            prey-availability | 'f_multipliers': []                     | f_multipliers
            prey-availability | 'length_cv': 0                          | length_cv
            decline           | 'shortest': 16                          | shortest
            decline           | 'min_years': 8                          | min_years
            community         | 'predator_fishing': [0.3, 0.3]          | predator_fishing
            community         | 'years': 100                            | average_years
            community         | 'steps_per_day': 1.5                    | steps_per_day
            community         | 'predator_stock': 'cod'                 | predator_stock
            community         | 'parameters': {'kappa_sj': 0.5}         | parameters.kappa_sj
            community         | 'parameters': {'kappa_sa': 1.5}         | parameters.kappa_sa
            community         | 'parameters': {'size_ratio_ca': 1}      | parameters.size_ratio_ca
            community         | 'parameters': {'season_days': 2.5}      | parameters.season_days
            recovery-cases    | 'depleted_below': 1.5                   | depleted_below
            recovery-cases    | 'schemes': {'a': {'overlap': 1}}        | schemes.a.overlap
            recovery-cases    | 'reference_levels': {'a': 1, 'A': 2}    | reference_levels
            recovery          | 'parameters': {'k_p': 0}                | parameters.k_p
            recovery          | 'parameters': {'y': -1}                 | parameters.y
            recovery          | 'parameters': {'z': 1}                  | parameters.z
            recovery          | 'r_x_values': [0]                       | r_x_values
            recovery          | 'band': 1                               | band
            """)
    void aBadSettingIsRefusedByName(String kind, String settings, String name) {
        assertThatThrownBy(() -> demo.settings(analysis(kind), settings))
                .isInstanceOf(InvalidSettingsException.class)
                .hasMessageStartingWith(name + " ");
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void theEffectiveSettingsCanBeSentBackUnchanged(String kind) {
        assertRoundTrip(SettingsSchema.of(analysis(kind).settingsType()));
    }

    private static <S extends Record> void assertRoundTrip(SettingsSchema<S> schema) {
        assertThat(schema.bind(List.of(schema.flatten(schema.defaults())))).isEqualTo(schema.defaults());
    }

    private Fingerprint fingerprint(String kind) {
        return Fingerprint.of(demo.select(analysis(kind), settings(kind)));
    }

    private static Series doubled(Series series) {
        double[] values = Arrays.stream(series.values()).map(value -> 2 * value).toArray();
        return new Series(series.stock(), series.metric(), series.unit(), null, series.years(), values);
    }

    private static Analysis<?, ?> analysis(String kind) {
        return Catalog.find(kind).orElseThrow();
    }

    private static String settings(String kind) {
        return Studies.overrides(DemoDataset.settings(), analysis(kind))
                + (kind.equals("community") ? ", 'years': 8, 'average_years': 4" : "");
    }
}
