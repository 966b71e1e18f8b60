package org.foragewatch.science.pairs;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.linking.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairsAnalysisTest {

    private static final PairsAnalysis PAIRS = new PairsAnalysis();
    private static final String PRODUCTION = "'min_years': 3, 'response': 'surplus_production'";

    /** The cod's size changes by 1, 3, 2, 5 and 4. */
    private final Study study = new Study()
            .series("cod", Metric.BIOMASS, "t", 2000, 10, 11, 14, 16, 21, 25)
            .series("sprat", Metric.BIOMASS, "t", 2000, 1, 2, 3, 4, 5, 6)
            .link("cod", "sprat", Role.PRIMARY);

    @Test
    void theLineAndItsIntervalAreThoseOfLeastSquares() {
        Rows.Regression row = regression(PRODUCTION);
        assertThat(row.slope()).isCloseTo(0.8, within(1e-12));
        assertThat(row.intercept()).isCloseTo(0.6, within(1e-12));
        // Student's t on 3 degrees of freedom has the 97.5% point 3.182446, and a distribution function in closed form.
        assertThat(row.stdUpper()).isCloseTo(0.8 + 3.182446 * Math.sqrt(0.12), within(1e-6));
        assertThat(row.pValue()).isCloseTo(1 - 2 / Math.PI * (0.48 + Math.asin(0.8)), within(1e-12));
        assertThat(row.direction()).isEqualTo(Line.Direction.NONE);
        assertThat(regression(PRODUCTION + ", 'alpha': 0.2").direction()).isEqualTo(Line.Direction.POSITIVE);
    }

    @Test
    void catchAddsToProductionAndAYearWithoutItIsDropped() {
        study.series("cod", Metric.CATCH, "t", 2000, 1, 1, NaN, 3, 6);
        Rows.Regression row = regression(PRODUCTION);
        assertThat(row.n()).isEqualTo(4);
        assertThat(row.slope()).isCloseTo(2, within(1e-12));
        assertThat(row.pValue()).isCloseTo(0, within(1e-12));
    }

    @Test
    void aSizeOfZeroDropsItsYearOnlyPerCapita() {
        study.series("cod", Metric.BIOMASS, "t", 2000, 10, 0, 14, 16, 21, 25);
        assertThat(regression("'min_years': 3").n()).isEqualTo(4);
        assertThat(regression(PRODUCTION).n()).isEqualTo(5);
        assertThat(Study.cells(Study.table(study.run(PAIRS, PRODUCTION), "trends"), "n", "first_year", "last_year"))
                .containsExactly("5 2000 2005");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'lag': 0                           | too_few_years 5 2000 2004
            'min_years': 3, 'lag': 2           | ok 3 2002 2004
            'min_years': 3, 'through_year': 2003 | ok 3 2000 2002
            'through_year': 1990               | too_few_years 0 null null
            """)
    void aRowKeepsItsYearsWhetherFittedOrNot(String settings, String expected) {
        assertThat(Study.cells(
                        Study.table(study.run(PAIRS, settings), "regressions"),
                        "status",
                        "n",
                        "first_year",
                        "last_year"))
                .containsExactly(expected);
    }

    @Test
    void steadyGeometricGrowthIsConstantDespiteRounding() {
        study.series("cod", Metric.BIOMASS, "t", 2000, 1, 1.1, 1.21, 1.331, 1.4641, 1.61051);
        assertThat(regression("'min_years': 3").status()).isEqualTo(Line.Status.CONSTANT);
        assertThat(regression("'min_years': 3").slope()).isNaN();
    }

    @Test
    void theSizeIsPickedBeforeLaterYearsAreCut() {
        study.series("sprat", Metric.BIOMASS, "t", 2010, 1).series("sprat", Metric.SSB, "t", 2000, 1, 2, 3, 4, 5);
        assertThat(regression("'through_year': 2005").n()).isZero();
    }

    @Test
    void anExcludedPreyVanishesWhateverItsCase() {
        study.series("eel", Metric.INDEX, "", 2000, 1, 2).link("cod", "eel", Role.SECONDARY);
        assertThat(regression("'exclude': ['SPRAT']").prey()).isEqualTo("eel");
    }

    @Test
    void aRegressionRestsOnExactlyTheSeriesThatItReads() {
        study.series("cod", Metric.SSB, "t", 2000, 1).series("sprat", Metric.CATCH, "t", 2000, 1);
        assertThat(study.run(PAIRS, PRODUCTION).conclusions())
                .isNotEmpty()
                .allSatisfy(conclusion -> assertThat(conclusion.series())
                        .containsExactly(new SeriesId("cod", Metric.BIOMASS), new SeriesId("sprat", Metric.BIOMASS)));
    }

    private Rows.Regression regression(String settings) {
        List<Rows.Regression> rows = study.run(PAIRS, settings).rows("regressions", Rows.Regression.class);
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }
}
