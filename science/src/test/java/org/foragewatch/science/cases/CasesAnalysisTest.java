package org.foragewatch.science.cases;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.linking.Study;
import org.junit.jupiter.api.Test;

class CasesAnalysisTest {

    private static final String LEVELS = "'reference_levels': {'COD': 10, 'Sprat': 10}";

    /** The cod is depleted from 2000 to the end, but for two good observations around a gap; the sprat until 2004. */
    private final Study study = new Study()
            .stock("cod", "species", "Gadus morhua")
            .series("cod", Metric.BIOMASS, "t", 2000, 4, 4, 5, 9, 4, 4, 4, 4, 10, NaN, 10, 4)
            .series("sprat", Metric.SSB, "t", 2000, 5, 4, 4, 9, 10, 10, 10, 10, 10, 10)
            .link("cod", "sprat", Role.SECONDARY);

    @Test
    void aPeriodEndsAtRecoveryOrAYearAfterTheData() {
        assertThat(periods(LEVELS))
                .containsExactly("cod 2000 2008 true", "cod 2011 2012 false", "sprat 2001 2004 true");
    }

    @Test
    void aSustainedRecoveryCountsObservationsAcrossAGapAndDatesFromItsFirst() {
        assertThat(periods(LEVELS + ", 'sustain_years': 2")).contains("cod 2000 2008 true");
        assertThat(periods(LEVELS + ", 'sustain_years': 3"))
                .containsExactly("cod 2000 2012 false", "sprat 2001 2004 true");
    }

    @Test
    void eachSchemeHasItsOwnOverlapAndWindow() {
        assertThat(cells(LEVELS, "pairs", "scheme", "overlap", "lag", "pathway", "settled"))
                .containsExactly("inclusive 3 4 prey_first true", "moderate 3 4 prey_first true");
        assertThat(cells(
                        LEVELS + ", 'sustain_years': 3, 'schemes': {'wide': {'sync_window': 8}}",
                        "pairs",
                        "scheme",
                        "pathway",
                        "settled"))
                .containsExactly("wide synchronous false");
    }

    @Test
    void theTrophicGapIsRoundedAndPassesIfALevelIsUnknown() {
        assertThat(cells(LEVELS + ", 'trophic_levels': {'cod': 3.3, 'sprat': 3.2}", "pairs", "scheme"))
                .containsExactly("inclusive");
        assertThat(cells(LEVELS + ", 'trophic_levels': {'cod': 2}", "pairs", "scheme"))
                .hasSize(2);
    }

    @Test
    void aSubsetWithoutCasesHasZeroCountsAndBlankStatistics() {
        assertThat(cells(LEVELS, "tests", "scheme", "subset", "cases", "p_two", "chi2_three"))
                .contains("moderate all 1 1.0 2.0", "moderate without_species 0 null null");
    }

    @Test
    void aStockFallsBackOnItsMeanAndNeedsYearsAndAPositiveReference() {
        assertThat(stocks(LEVELS + ", 'use_mean_reference': true")).contains("10 ok 8.2 mean");
        assertThat(stocks("'reference_levels': {'cod': 0}, 'through_year': 2010, 'min_years': 1"))
                .contains("10 insufficient_data null null", "10 ok 8.2 mean");
        assertThat(stocks(LEVELS + ", 'min_years': 11"))
                .containsExactly("11 ok 10.0 given", "10 insufficient_data null null");
    }

    @Test
    void aStockIsNoPairWithItself() {
        study.link("cod", "cod", Role.PRIMARY);
        assertThat(cells(LEVELS, "pairs", "prey")).containsOnly("sprat");
    }

    private List<String> stocks(String settings) {
        return cells(settings, "stocks", "years", "status", "reference", "reference_source");
    }

    private List<String> periods(String settings) {
        return cells(settings, "periods", "stock", "start", "end", "recovered");
    }

    private List<String> cells(String settings, String table, String... columns) {
        return Study.cells(Study.table(study.run(new CasesAnalysis(), settings), table), columns);
    }
}
