package org.foragewatch.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.ledger.Uploads.series;
import static org.foragewatch.science.data.Metric.BIOMASS;
import static org.foragewatch.science.data.Metric.CATCH;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.foragewatch.science.data.CuratedLink;
import org.foragewatch.science.data.Diet;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.data.Tables;
import org.junit.jupiter.api.Test;

class FoldTest {

    private final Uploads dataset = new Uploads();

    @Test
    void aNewAssessmentReplacesItsOwnSeriesWholeAndNoOther() {
        dataset.replace(series("cod", BIOMASS, 2020, 5, 6, 7), series("cod", CATCH, 2020, 1));
        var step = dataset.replace(series("cod", BIOMASS, 2021, 8, 9));

        assertThat(dataset.tables().series())
                .containsExactly(series("cod", BIOMASS, 2021, 8, 9), series("cod", CATCH, 2020, 1));
        assertThat(step.changes()).containsExactly(new Change("cod", "biomass"));
    }

    @Test
    void appendingAddsAndOverwritesSingleYears() {
        dataset.replace(series("cod", BIOMASS, null, 5, 6));
        dataset.append(new Series("cod", BIOMASS, "t", null, new int[] {2001, 2002}, new double[] {7, 8}));

        assertThat(dataset.tables().series()).containsExactly(series("cod", BIOMASS, null, 5, 7, 8));
    }

    @Test
    void anUndatedUploadAppliesAndInheritsTheStoredYear() {
        dataset.replace(series("cod", BIOMASS, 2020, 5));
        dataset.replace(series("cod", BIOMASS, null, 6));

        assertThat(dataset.tables().series()).containsExactly(series("cod", BIOMASS, 2020, 6));
    }

    @Test
    void anOutrankedAssessmentMakesOneRevisionAndChangesNoSeries() {
        dataset.replace(series("cod", BIOMASS, 2021, 5));

        assertThat(dataset.replace(series("cod", BIOMASS, 2020, 6)).repeat()).isFalse();
        assertThat(dataset.replace(series("cod", BIOMASS, 2020, 6)).repeat()).isTrue();
        assertThat(dataset.tables().series()).containsExactly(series("cod", BIOMASS, 2021, 5));
    }

    @Test
    void theSameValuesUnderAnotherSpellingAreARepeat() {
        dataset.replace(series("Cod", BIOMASS, 2020, 5));

        assertThat(dataset.replace(series(" COD ", BIOMASS, null, 5)).repeat()).isTrue();
    }

    @Test
    void stocksUpdateOnlyTheColumnsGiven() {
        dataset.stock("cod", Map.of("name", "Cod", "region", "North", "group", "fish"));
        dataset.stock("COD", Map.of("region", "South", "group", ""));

        assertThat(dataset.tables().stocks())
                .containsExactly(new Stock("cod", Map.of("name", "Cod", "region", "South")));
    }

    @Test
    void linksAreReplacedByPredatorWhateverTheOrderOfRows() {
        var sprat = new CuratedLink("cod", "sprat", Role.PRIMARY);
        var eel = new CuratedLink("cod", "eel", Role.SECONDARY);
        var tern = new CuratedLink("tern", "eel", Role.PRIMARY);
        dataset.rows(tables -> tables.links.addAll(List.of(sprat, eel, tern)));

        assertThat(dataset.rows(tables -> tables.links.addAll(List.of(eel, sprat)))
                        .repeat())
                .isTrue();
        dataset.rows(tables -> tables.links.add(sprat));
        assertThat(dataset.tables().links()).containsExactly(sprat, tern);
    }

    @Test
    void anAliasWorksWhetherItComesBeforeOrAfterTheData() {
        Consumer<Tables.Builder> data = tables -> {
            tables.series.add(series("old", BIOMASS, 2019, 5));
            tables.links.add(new CuratedLink("tern", "old", Role.PRIMARY));
            tables.links.add(new CuratedLink("old", "krill", Role.PRIMARY));
        };
        dataset.stock("new", Map.of("aliases", "older; OLD"));
        dataset.rows(data);
        Uploads late = new Uploads();
        late.rows(data);
        late.stock("new", Map.of("aliases", "older; OLD"));

        assertThat(dataset.tables().series()).containsExactly(series("new", BIOMASS, 2019, 5));
        assertThat(dataset.tables().links())
                .containsExactly(
                        new CuratedLink("new", "krill", Role.PRIMARY), new CuratedLink("tern", "new", Role.PRIMARY));
        assertThat(late.tables()).isEqualTo(dataset.tables());
    }

    @Test
    void stocksThatNameEachOtherAsAliasesKeepTheirOwnSeries() {
        dataset.stock("a", Map.of("aliases", "b"));
        dataset.stock("b", Map.of("aliases", "a"));
        dataset.replace(series("a", BIOMASS, null, 1), series("b", BIOMASS, null, 2));

        assertThat(dataset.tables().series())
                .containsExactly(series("a", BIOMASS, null, 1), series("b", BIOMASS, null, 2));
    }

    @Test
    void aDietChangesTheStocksOfItsSpeciesAndRegion() {
        dataset.stock("north cod", Map.of("species", "Gadus morhua", "region", "North"));
        dataset.stock("south cod", Map.of("species", "Gadus morhua", "region", "South"));
        var step = dataset.rows(tables ->
                tables.diets.add(new Diet("gadus morhua", "north", "Clupea harengus", 0.4, Diet.Basis.WEIGHT, "")));

        assertThat(step.changes()).containsExactly(new Change("north cod", "diets"));
    }
}
