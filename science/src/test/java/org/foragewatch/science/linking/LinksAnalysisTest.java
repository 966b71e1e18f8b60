package org.foragewatch.science.linking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.data.Boundary;
import org.foragewatch.science.data.Diet;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinksAnalysisTest {

    private static final String SQUARE = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))";

    private final Study study = new Study()
            .stock("cod", "species", "Gadus morhua", "region", "North")
            .series("cod", Metric.BIOMASS, "t", 1990, rising(31))
            .stock("sprat", "species", "Sprattus sprattus", "family", "Clupeidae", "region", "North")
            .series("sprat", Metric.SSB, "t", 1990, rising(31))
            .diet("Gadus morhua", "North", "Sprattus sprattus", 0.4, Diet.Basis.WEIGHT);

    private static double[] rising(int years) {
        return IntStream.rangeClosed(1, years).asDoubleStream().toArray();
    }

    private List<JsonNode> table(String name, String settings) {
        return Study.table(study.run(new LinksAnalysis(), settings), name);
    }

    private List<String> links(String... columns) {
        return Study.cells(table("links", ""), columns);
    }

    private String cod(String column, String settings) {
        return Study.row(table("populations", settings), "stock", "cod")
                .get(column)
                .asText();
    }

    private void herring(String id, String unit, int years) {
        study.stock(id, "species", "Clupea harengus", "family", "Clupeidae", "region", "North")
                .series(id, Metric.BIOMASS, unit, 1990, rising(years));
    }

    @Test
    void aShareIsTheMeanOfItsBestBasis() {
        study.diet("gadus  morhua", "north", "Sprattus sprattus", 0.2, Diet.Basis.WEIGHT)
                .diet("Gadus morhua", "North", "Sprattus sprattus", 0.9, Diet.Basis.COUNT);

        assertThat(table("links", "").get(0).get("diet_share").asDouble()).isCloseTo(0.3, within(1e-12));
    }

    @Test
    void laterPreyAreSecondaryAndMustBeInTonnesAndLeaveTwentyYears() {
        herring("long", "t", 20);
        herring("short", "t", 19);
        herring("counted", "individuals", 31);
        study.diet("Gadus morhua", "North", "Mallotus villosus/Clupeidae spp.", 0.15, Diet.Basis.WEIGHT);

        assertThat(links("prey", "role", "diet_share")).containsExactly("sprat primary 0.4", "long secondary 0.15");
        assertThat(cod("years", "")).isEqualTo("20");
    }

    @Test
    void aCuratedLinkStopsDerivationUnlessOnlyDerivedLinksAreWanted() {
        herring("herring", "t", 15);
        study.link("cod", "herring", Role.PRIMARY);

        assertThat(links("prey", "origin")).containsExactly("herring curated");
        assertThat(Study.cells(table("audit", ""), "check")).containsExactly("prey-not-in-diet", "short-series");
        assertThat(Study.cells(table("audit", "'link_source': 'derived'"), "prey", "check"))
                .containsExactly("sprat region-only");
    }

    @ParameterizedTest
    @CsvSource({"27.4, 27.4.b, area", "27.4.b;27.6, 27.4, area", "27.1, 27.14, none", "27.4, '', region"})
    void areasOverlapWhenOneIsADottedPrefixOfTheOther(String predator, String prey, String overlap) {
        study.stock("cod", "region", "North", "areas", predator)
                .stock("sprat", "region", "North", "areas", prey)
                .link("cod", "sprat", Role.PRIMARY);

        assertThat(links("overlap")).containsExactly(overlap);
    }

    @ParameterizedTest
    @CsvSource({"3, boundary", "4, none", "5, none"})
    void boundariesOutrankRegionsAndMustShareMoreThanAnEdge(int west, String overlap) {
        study.link("cod", "sprat", Role.PRIMARY).tables.boundaries.add(new Boundary("sprat", SQUARE));
        study.tables.boundaries.add(new Boundary("cod", "POLYGON ((W 0, 9 0, 9 4, W 4, W 0))".replace("W", "" + west)));

        assertThat(links("overlap")).containsExactly(overlap);
    }

    @ParameterizedTest
    @CsvSource({"1, boundary", "3, none"})
    void aColonyOverlapsAPreyWhoseBoundaryHoldsIt(String longitude, String overlap) {
        study.stock("cod", "region", "North", "latitude", "2", "longitude", longitude)
                .link("cod", "sprat", Role.PRIMARY);
        study.tables.boundaries.add(new Boundary("sprat", "POLYGON ((0 0, 4 0, 0 4, 0 0))"));

        assertThat(links("overlap")).containsExactly(overlap);
    }

    @Test
    void aLinkToAStockWithNoDataIsListedAndWaitsForIt() {
        study.link("cod", "capelin", Role.PRIMARY);

        assertThat(links("prey")).containsExactly("capelin");
        assertThat(cod("reason", "")).contains("waits for", "capelin");
        study.series("capelin", Metric.INDEX, "", 1990, rising(31));
        assertThat(cod("status", "")).isEqualTo("included");
    }

    @Test
    void theWindowFollowsLagLastYearAndMissingCatch() {
        double[] catches = rising(30);
        catches[5] = Double.NaN;
        study.link("cod", "sprat", Role.PRIMARY).series("cod", Metric.CATCH, "t", 1990, catches);

        assertThat(Study.cells(
                        table("populations", "'lag': 2, 'through_year': 2010"), "first_year", "last_year", "years"))
                .containsExactly("1992 2009 17");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'min_forage_share': 0.5 | 0.400 of its diet",
                "'min_prey_share': 0.5 | No prey taxon reaches",
                "'through_year': 2000 | a derived link needs 20",
                "'min_years': 31 | fewer than min_years",
                "'exclude': [' COD'] | the setting exclude"
            })
    void aPredatorStoppedByASettingSaysWhich(String setting, String reason) {
        assertThat(cod("reason", setting)).contains(reason);
    }

    @Test
    void aPredatorWithNoDerivedLinkSaysWhatIsMissing() {
        study.stock("sprat", "species", "Sprattus sprattus", "region", "South");
        assertThat(cod("reason", "")).contains("both overlaps it and shares 20 years");
        study.stock("sprat");
        assertThat(cod("reason", "")).contains("No stock of its main prey (Sprattus sprattus) has a series");
        study.stock("cod", "species", "Gadus morhua", "region", "South");
        assertThat(cod("reason", "")).contains("no rows for its species (Gadus morhua) and region (South)");
    }

    @Test
    void seriesThatCannotBeFittedSayWhy() {
        study.link("cod", "sprat", Role.PRIMARY).series("sprat", Metric.SSB, "t", 1990, new double[31]);
        assertThat(cod("reason", "")).contains("never varies");
        study.series("cod", Metric.BIOMASS, "t", 1990, new double[31]);
        assertThat(cod("reason", "")).contains("zero in every year");
        herring("herring", "individuals", 31);
        study.link("cod", "herring", Role.SECONDARY).series("cod", Metric.CATCH, "individuals", 1990, rising(30));
        assertThat(cod("reason", "")).contains("another unit than its size (t)", "sprat (t), herring (individuals)");
    }

    @Test
    void aDatasetWithNoPredatorNamesWhatToUpload() {
        assertThatThrownBy(() -> new Study().run(new LinksAnalysis(), ""))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContainingAll("links table", "diets table");
    }
}
