package org.foragewatch.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.foragewatch.ledger.Uploads.series;
import static org.foragewatch.science.data.Metric.BIOMASS;
import static org.foragewatch.science.data.Metric.CATCH;
import static org.foragewatch.science.data.Metric.RECRUITS;
import static org.foragewatch.science.data.Metric.SSB;

import java.util.List;
import java.util.Map;
import org.foragewatch.science.data.Series;
import org.junit.jupiter.api.Test;

class WarningsTest {

    private final Uploads dataset = new Uploads();

    private static List<String> said(DatasetState.Step step) {
        return step.warnings().stream()
                .map(warning -> warning.check() + " | " + warning.message())
                .toList();
    }

    @Test
    void aThousandfoldChangeIsNamedAndStoredAsItCame() {
        dataset.replace(series("eel", CATCH, 2017, 3e8, 2e8, 1e8));
        var step = dataset.replace(series("eel", CATCH, 2018, 3e5, 2e5, 1e5, 4e5));

        assertThat(said(step))
                .singleElement()
                .asString()
                .startsWith("rescaled | eel catch, 2000-2002: the new values are about 1000 times smaller");
        assertThat(dataset.tables().series().get(0).at(2000)).isEqualTo(3e5);
    }

    @Test
    void aSlipOfUnitsInOneYearIsNamed() {
        dataset.replace(series("eel", CATCH, null, 5, 5, 5));

        assertThat(dataset.replace(series("eel", CATCH, null, 5, 5000, 5)).warnings())
                .extracting(DataWarning::check, DataWarning::years)
                .containsExactly(tuple("rescaled", List.of(2001)));
    }

    @Test
    void aSixfoldReassessmentIsNoWarning() {
        dataset.replace(series("whiting", RECRUITS, 2017, 1, 2, 3));

        assertThat(said(dataset.replace(series("whiting", RECRUITS, 2018, 6, 12, 18))))
                .isEmpty();
    }

    @Test
    void aNewUnitIsNamed() {
        dataset.replace(series("cod", SSB, null, 5));

        assertThat(said(dataset.replace(new Series("cod", SSB, "eggs", null, new int[] {2000}, new double[] {5}))))
                .singleElement()
                .asString()
                .contains("unit-changed | cod ssb, 2000", "'t' to 'eggs'");
    }

    @Test
    void aBetterMetricTakingOverAsSizeIsNamed() {
        dataset.replace(series("cod", SSB, null, 5));

        assertThat(said(dataset.replace(series("cod", BIOMASS, null, 9))))
                .singleElement()
                .asString()
                .contains("size-metric-changed | cod biomass", "in place of ssb");
    }

    @Test
    void lostYearsAreListedUnlessTheUploadAppends() {
        dataset.replace(series("cod", BIOMASS, null, 1, 2, 3, 4, 5));
        Series middle = new Series("cod", BIOMASS, "t", null, new int[] {2003}, new double[] {6});

        assertThat(said(dataset.append(middle))).isEmpty();
        assertThat(said(dataset.replace(middle)))
                .singleElement()
                .asString()
                .startsWith("years-lost | cod biomass, 2000-2002, 2004:");
    }

    @Test
    void catchAboveBiomassStandsUntilEitherIsCorrected() {
        dataset.replace(series("cod", BIOMASS, null, 10, 10));

        assertThat(said(dataset.replace(series("cod", CATCH, null, 5, 11))))
                .containsExactly("catch-exceeds-biomass | cod catch, 2001: the catch exceeds the biomass.");
        assertThat(dataset.state().warnings()).hasSize(1);
        dataset.replace(series("cod", BIOMASS, null, 10, 20));
        assertThat(dataset.state().warnings()).isEmpty();
    }

    @Test
    void anOutrankedUploadStandsUntilTheSeriesIsReplaced() {
        dataset.replace(series("cod", BIOMASS, 2021, 5));

        assertThat(said(dataset.replace(series("cod", BIOMASS, 2020, 6))))
                .singleElement()
                .asString()
                .contains("outranked | cod biomass", "2020", "2021");
        assertThat(dataset.state().warnings()).hasSize(1);
        dataset.replace(series("cod", BIOMASS, 2022, 7));
        assertThat(dataset.state().warnings()).isEmpty();
    }

    @Test
    void anIdThatDiffersOnlyInPunctuationIsNamedAndKeptApart() {
        dataset.replace(series("cod.27.47d", BIOMASS, null, 5));

        assertThat(said(dataset.replace(series("COD-27-47d", BIOMASS, null, 6))))
                .singleElement()
                .asString()
                .contains("similar-id", "COD-27-47d", "cod.27.47d");
        assertThat(dataset.tables().series()).hasSize(2);
    }

    @Test
    void aSeriesUnderAnAliasIsNamed() {
        dataset.stock("cod.27", Map.of("aliases", "cod-27"));

        assertThat(said(dataset.replace(series("cod-27", BIOMASS, null, 5))))
                .singleElement()
                .asString()
                .contains("alias | cod.27 biomass, 2000", "cod-27");
    }

    @Test
    void anAliasOfTwoStocksIsNotGuessed() {
        dataset.stock("north", Map.of("aliases", "both"));
        dataset.stock("south", Map.of("aliases", "both"));

        assertThat(said(dataset.replace(series("both", BIOMASS, null, 5))))
                .singleElement()
                .asString()
                .contains("ambiguous-alias", "north, south");
        assertThat(dataset.tables().series()).extracting(Series::stock).containsExactly("both");
    }
}
