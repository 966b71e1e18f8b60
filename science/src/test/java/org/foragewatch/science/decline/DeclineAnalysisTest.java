package org.foragewatch.science.decline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.linking.Study;
import org.foragewatch.science.support.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclineAnalysisTest {

    private static final DeclineAnalysis DECLINE = new DeclineAnalysis();
    private static final String SHORT = "'min_years': 9, 'shortest': 2, 'longest': 4";

    private final Study study = new Study();

    @ParameterizedTest
    @CsvSource({"ratio, 2006 2", "slope, 2001 2"})
    void aRatioFindsTheRelativeFallAndASlopeTheAbsoluteOne(String method, String window) {
        pair("cod", 0.2, 0.1, 100, 100, 60, 60, 60, 40, 40, 10, 20, 30);
        assertThat(windows(SHORT.replace("4", "2") + ", 'method': '" + method + "'", "start", "period"))
                .containsExactly(window);
    }

    @Test
    void tiesGoToTheShorterAndThenTheEarlierWindow() {
        pair("cod", 0.2, 0.1, 8, 6, 4, 8, 4, 4, 8, 4, 8);
        assertThat(windows(SHORT, "start", "period")).containsExactly("2003 2");
    }

    @Test
    void noWindowCrossesAYearWhoseSizeIsZero() {
        pair("cod", 0.2, 0.1, 100, 100, 0, 10, 10, 10, 9, 10, 10, 10);
        assertThat(windows(SHORT, "years", "start", "biomass_ratio")).containsExactly("9 2005 0.9");
        assertThat(windows("'min_years': 9, 'shortest': 8", "stock")).isEmpty();
        assertThat(windows(SHORT + ", 'through_year': 2008", "stock")).isEmpty();
    }

    @Test
    void preyArePooledByWeightAndThoseInEggsAreSkipped() {
        pair("cod", 0.2, 0.5, 9, 8, 7, 6, 5, 4, 3, 2, 1);
        forage("eel", "t", 3000, 0.25).link("cod", "eel", Role.SECONDARY);
        forage("roe", "eggs", 1e9, 0.9).link("cod", "roe", Role.SECONDARY);
        assertThat(windows(SHORT, "forage_rate", "forage_size", "predator_exceeds_forage"))
                .containsExactly("0.3125 4000.0 false");
        assertThat(study.run(DECLINE, SHORT).conclusions())
                .flatExtracting(Conclusion::series)
                .extracting(SeriesId::stock)
                .containsOnly("cod", "cod-prey", "eel");
    }

    @Test
    void aPredatorSizedInEggsHasNoWeightToCompare() {
        pair("cod", 0.2, 0.5, 1);
        study.series("cod", Metric.BIOMASS, "eggs", 2000, 9, 8, 7, 6, 5, 4, 3, 2, 1);
        assertThat(windows(SHORT, "predator_size", "predator_exceeds_forage")).containsExactly("null null");
    }

    @Test
    void aPlantedInteractionIsFoundAndAnExcludedOutlierDoesNotMoveIt() {
        Random random = new Random(1);
        for (int i = 0; i < 12; i++) {
            double u = random.nextDouble() / 2;
            double w = random.nextDouble() / 2;
            drop("cod" + i, u, w, Math.exp(-1 - 4 * u + 6 * u * w + 1e-4 * random.nextGaussian()));
        }
        drop("odd", 0.3, 0.3, 1e-6);
        Result result = study.run(DECLINE, SHORT + ", 'exclude': ['ODD']");
        JsonNode best = Study.row(Study.table(result, "models"), "best", "true");
        assertThat(best.get("b_interaction").asDouble()).isCloseTo(6, within(0.01));
        assertThat(best.get("n").asInt()).isEqualTo(12);
        assertThat(Study.row(Study.table(result, "windows"), "included", "false")
                        .get("cooks_distance")
                        .isNull())
                .isTrue();
        assertThat(result.headline()).contains("milder where prey was fished harder");
    }

    @Test
    void fivePredatorsOrOneForageRateGiveNoModels() {
        IntStream.rangeClosed(1, 5).forEach(i -> drop("cod" + i, 0.1 * i, 0.01 * i * i, 0.1 * i));
        assertThat(Study.table(study.run(DECLINE, SHORT), "models")).isEmpty();
        IntStream.rangeClosed(1, 8).forEach(i -> drop("cod" + i, 0.1 * i, 0.3, 0.1 * i));
        Result result = study.run(DECLINE, SHORT);
        assertThat(Study.table(result, "models")).isEmpty();
        assertThat(result.headline()).contains("vary too little");
    }

    @Property(tries = 50, seed = "1")
    void theSplineLeavesAStraightLineAloneAcrossGaps(@ForAll long seed, @ForAll @IntRange(min = 9, max = 80) int n) {
        Random random = new Random(seed);
        double[] years = DoubleStream.iterate(1950, year -> year + 1 + random.nextInt(3))
                .limit(n)
                .toArray();
        double[] line = Arrays.stream(years).map(year -> 3 * year - 5000).toArray();
        assertThat(SmoothingSpline.smooth(years, line)).containsExactly(line, within(1e-6));
    }

    @Test
    void theMostInfluentialPublishedStockIsTheOneThatThePaperExcludes() {
        Result result = Studies.reference("soudijn-2021").run(DECLINE, "'exclude': ['BWHITNEA', 'KINGKLIPSA']");
        assertThat(Study.row(Study.table(result, "windows"), "stock", "BWHITCH")
                        .get("cooks_distance")
                        .asDouble())
                .isCloseTo(0.94, within(0.005));
    }

    private void drop(String id, double u, double w, double ratio) {
        pair(id, u, w, 1, 1, 1, 1, ratio, ratio, ratio, ratio, ratio);
    }

    private void pair(String id, double u, double w, double... sizes) {
        forage(id + "-prey", "t", 1000, w)
                .series(id, Metric.BIOMASS, "t", 2000, sizes)
                .series(id, Metric.EXPLOITATION_RATE, "", 2000, steady(u))
                .link(id, id + "-prey", Role.PRIMARY);
    }

    private Study forage(String id, String unit, double size, double rate) {
        return study.series(id, Metric.SSB, unit, 2000, steady(size))
                .series(id, Metric.EXPLOITATION_RATE, "", 2000, steady(rate));
    }

    private static double[] steady(double value) {
        return DoubleStream.generate(() -> value).limit(10).toArray();
    }

    private List<String> windows(String settings, String... columns) {
        return Study.cells(Study.table(study.run(DECLINE, settings), "windows"), columns);
    }

    @Test
    void aStockWithOnlyAFishingMortalityLosesOneMinusItsSurvival() {
        pair("cod", 0.2, 0.1, 9, 8, 7, 6, 5, 4, 3, 2, 1);
        study.tables.series.removeIf(series -> series.metric() == Metric.EXPLOITATION_RATE);
        study.series("cod", Metric.FISHING_MORTALITY, "1/yr", 2000, steady(Math.log(2)))
                .series("cod-prey", Metric.FISHING_MORTALITY, "1/yr", 2000, steady(Math.log(4)));

        Result result = study.run(DECLINE, SHORT);

        Rows.Window window = result.rows("windows", Rows.Window.class).get(0);
        assertThat(window.predatorRate()).isCloseTo(0.5, within(1e-12));
        assertThat(window.forageRate()).isCloseTo(0.75, within(1e-12));
        assertThat(result.notes())
                .anyMatch(note -> note.contains("natural mortality") && note.endsWith("cod, cod-prey."));
        assertThat(result.conclusions())
                .flatExtracting(Conclusion::series)
                .contains(new SeriesId("cod-prey", Metric.FISHING_MORTALITY));
    }

    @Test
    void aFishingMortalityNeverFillsTheGapsOfAnExploitationRate() {
        pair("cod", 0.2, 0.1, 9, 8, 7, 6, 5, 4, 3, 2, 1);
        study.series("cod", Metric.FISHING_MORTALITY, "1/yr", 2000, steady(1))
                .series("cod", Metric.EXPLOITATION_RATE, "", 2000, 0.2, 0.2);

        assertThat(windows(SHORT, "stock")).isEmpty();
    }
}
