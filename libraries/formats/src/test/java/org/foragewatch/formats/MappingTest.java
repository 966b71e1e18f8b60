package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.ledger.TablePreview;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.data.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options {@code map} and {@code combine}. */
class MappingTest {

    private static final String COUNTS = """
            Colony census

            Species,Site,Date,Count,Unit
            Puffin,North Cliff,2010-06-02,88,AOB
            Puffin,North Cliff,20/06/2010,92,AOB
            Puffin,North Cliff,2011-06-02,70,AOB
            Puffin,North Cliff,2011-06-21,NA,AOB
            """;
    private static final String MAP = "stock=Site+Species;year=Date;abundance=Count;unit=Unit";

    @Test
    void aRefusalShowsTheTableAndProposesTheMapThatReadsIt() {
        TablePreview preview = Uploads.of(COUNTS).rejection().previews().get(0);

        assertThat(preview.headings()).containsExactly("Species", "Site", "Date", "Count", "Unit");
        assertThat(preview.rows()).hasSize(4).startsWith(List.of("Puffin", "North Cliff", "2010-06-02", "88", "AOB"));
        assertThat(preview.map()).isEqualTo(MAP);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Chicks per pair", "Fledglings/nest", "Pups per female", "Productivity", "Fledging success"})
    void youngPerParentAreProposedAsBreedingSuccessBesideTheCounts(String heading) {
        String sheet = "Colony,Year,AON (pairs)," + heading + "\nSkerry,2010,400,0.4\nSkerry,2011,410,0.7\n";

        assertThat(Uploads.of(sheet).rejection().previews().get(0).map())
                .isEqualTo("stock=Colony;year=Year;abundance=AON (pairs);breeding_success=" + heading);
    }

    @Test
    void noMapIsProposedForANativeTableOrADoubtfulOne() {
        assertThat(Uploads.of("stock,year,ssb\ncod,2000,1").read().previews())
                .singleElement()
                .extracting(TablePreview::map)
                .isNull();
        assertThat(Uploads.of("Site,Year,A,B\nx,2000,1,2").rejection().previews())
                .singleElement()
                .extracting(TablePreview::map)
                .isNull();
    }

    @Test
    void severalRowsOfAYearAreAnErrorUnlessCombinedAndAShortYearIsNamed() {
        Uploads upload = Uploads.of(COUNTS).with("map", MAP);
        assertThat(upload.error().message()).contains("two different values", "combine");

        upload.with("combine", "mean");
        assertThat(upload.series("North Cliff / Puffin", Metric.ABUNDANCE).byYear())
                .containsExactly(entry(2010, 90.0), entry(2011, 70.0));
        assertThat(upload.read().warnings())
                .extracting(DataWarning::check, DataWarning::years)
                .containsExactly(tuple("fewer-rows", List.of(2011)));
    }

    @Test
    void fleetsAddUpInDecimalWhateverTheirUnitsAndEvenWhenEqual() {
        String rows = "stock,year,fleet,catch,unit\ncod,2000,a,0.1,t\ncod,2000,b,100,kg\ncod,2000,c,0.1,t";
        String columns = "Year,Trawl (kt),Seine_t,Age 3+\n2000,1.5,20,7";

        assertThat(Uploads.of(rows)
                        .with("combine", "sum")
                        .series("cod", Metric.CATCH)
                        .values())
                .containsExactly(0.3);
        assertThat(Uploads.of(columns)
                        .with("stock", "cod")
                        .with("combine", "sum")
                        .with("map", "catch=Trawl (kt)+Seine_t;index=Age 3+")
                        .tables()
                        .series())
                .extracting(Series::metric, Series::byYear)
                .containsExactly(tuple(Metric.CATCH, Map.of(2000, 1520.0)), tuple(Metric.INDEX, Map.of(2000, 7.0)));
    }

    @Test
    void aTotalAmongTheFleetsIsPointedOut() {
        assertThat(Uploads.of("stock,year,fleet,catch_t\ncod,2000,a,4\ncod,2000,b,5\ncod,2000,Total,9")
                        .with("combine", "sum")
                        .read()
                        .warnings())
                .extracting(DataWarning::check)
                .containsExactly("total-row");
    }

    @Test
    void aHeadingsUnitJoinsTheColumnOfUnitsOrContradictsIt() {
        String map = "stock=Site;catch=Weight";

        assertThat(Uploads.of("Site,Year,Weight (1000s),Unit\na,2000,4,t")
                        .with("map", map)
                        .series("a", Metric.CATCH)
                        .values())
                .containsExactly(4000);
        assertThat(Uploads.of("Site,Year,Weight (kg),Unit\na,2000,4,t")
                        .with("map", map)
                        .error()
                        .message())
                .contains("\"t\" differs from the unit", "kg", "in the heading");
    }

    @Test
    void temperaturesAreNotAddedUp() {
        assertThat(Uploads.of("stock,date,sst\na,2000-01,4\na,2000-02,5")
                        .with("combine", "sum")
                        .error()
                        .message())
                .contains("mean");
    }

    @Test
    void aColumnThatIsMappedLosesItsOwnName() {
        assertThat(Uploads.of("Unit,Year,Value\nMU1,2000,5")
                        .with("map", "stock=Unit;index=Value")
                        .series("MU1", Metric.INDEX)
                        .unit())
                .isEmpty();
    }

    @Test
    void anyNativeTableCanBeMappedAndOtherFilesAreReadAsTheyAre() {
        Tables tables = Uploads.of("Site,Latin,2000,2001\nIsle,Alca torda,5,6")
                .and("links", "predator,prey\nIsle,sprat")
                .with("map", "stock=Site;species=Latin")
                .with("metric", "abundance")
                .tables();

        assertThat(Uploads.series(tables, "Isle", Metric.ABUNDANCE).values()).containsExactly(5, 6);
        assertThat(tables.stocks()).containsExactly(new Stock("Isle", Map.of("species", "Alca torda")));
        assertThat(tables.links()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stock|entries such as",
                "Site=stock|goes on the right: stock=Site",
                "colony=Site|no native column or metric",
                "stock=Site;stock=Species|twice",
                "stock=Place;abundance=Count|names \"Place\", which the table lacks. Its headings are \"Species\"",
                "stock=Site;year=Date+Site;abundance=Count|takes only one",
                "stock=Site;abundance=Count+Unit|combine",
                "stock=Site;abundance=Count;index=Count|reads Count twice",
                "stock=Site;abundance=Count;value=Count|cannot also set",
                "stock=Site;year=Date;value=Count|lacks the column metric",
                "stock=Date;year=Date;abundance=Count;prey=Species|sets prey",
                "abundance=Count|names no stock",
                "stock=Date;abundance=Count|lacks the column year"
            })
    void aBadMapNamesItsFault(String map, String fault) {
        assertThat(Uploads.of(COUNTS).with("map", map).error().message()).contains(fault);
    }

    @Test
    void aMapThatFitsNoTableIsNotIgnored() {
        assertThat(Uploads.of("stock,year,ssb\ncod,2000,1")
                        .with("map", "catch=Weight")
                        .error()
                        .message())
                .contains("\"Weight\"");
    }
}
