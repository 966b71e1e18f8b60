package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.formats.intake.Unit;
import org.foragewatch.science.data.CuratedLink;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.data.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** RAM Legacy, Stock SMART and the table of Free et al. */
class DatabasesTest {

    @Test
    void oneRamSeriesMayRunOnInASecondTable() {
        String header = "assessid,stockid,tsid,tsyear,tsvalue\n";
        Uploads upload = Uploads.of(header + "X-a-2000-2001-Y,a,TB-MT,2000,1")
                .and("more", header + "X-a-2000-2001-Y,a,TB-MT,2001,2");

        assertThat(upload.series("a", Metric.BIOMASS).values()).containsExactly(1, 2);
    }

    @Test
    void ramSeriesAreReadByQuantityAndDimensionFromOneAssessment() {
        String rows = Stream.of(
                        "TB-E03MT",
                        "SSB-E00eggs",
                        "SSB-STDDEV-MT",
                        "TN-relative",
                        "R-MT",
                        "TC-E00",
                        "TL-MT",
                        "ER-calc-ratio",
                        "Btouse-MT",
                        "FdivFmsy-dimensionless")
                .map(id -> "WG-A-4-1990-2012-X,A-4," + id + ",2000,2\n")
                .collect(Collectors.joining());
        Uploads upload =
                Uploads.of("assessid,stockid,tsid,tsyear,tsvalue\n" + rows + "WG-A-4-1980-2005-Y,A-4,F-1/yr,1999,0.5");

        assertThat(upload.tables().series())
                .extracting(Series::metric, Series::unit, series -> series.at(2000))
                .containsExactlyInAnyOrder(
                        tuple(Metric.BIOMASS, "t", 2000.0),
                        tuple(Metric.SSB, "eggs", 2.0),
                        tuple(Metric.INDEX, "relative", 2.0),
                        tuple(Metric.RECRUITS, "t", 2.0),
                        tuple(Metric.CATCH, "t", 2.0),
                        tuple(Metric.EXPLOITATION_RATE, "ratio", 2.0));
        assertThat(upload.with("assessment_year", "2005").report().metrics()).containsExactly("fishing_mortality");
    }

    @Test
    void ramViewsTakeTheirUnitsFromTheUnitsViewAndIgnoreRatios() {
        Uploads upload = Uploads.of("stockid,year,TB,TBbest,R,B/Bmsy\nA,2000,0.5,700,3,1.1")
                .and("units", "stockid,TB,R\nA,relative,E06");

        assertThat(upload.tables().series())
                .extracting(Series::metric, series -> series.at(2000))
                .containsExactlyInAnyOrder(
                        tuple(Metric.INDEX, 0.5), tuple(Metric.BIOMASS, 700.0), tuple(Metric.RECRUITS, 3e6));
        assertThat(upload.report().ignoredColumns()).containsExactly("B/Bmsy");
    }

    @Test
    void ramLookUpsDescribeTheStocksOfAnEarlierUpload() {
        Tables held = Uploads.samples("ram-legacy/stock.csv").tables();
        Stock cod = new Dataset(Uploads.samples("ram-legacy/taxonomy-2010.csv", "ram-legacy/area.csv")
                        .onto(held)
                        .tables())
                .stock("CODNS");

        assertThat(cod.columns())
                .containsEntry("family", "Gadidae")
                .containsEntry("group", "fish")
                .containsKey("area_name");
    }

    @Test
    void anAgencyNeverOverwritesWhatTheUserSaidOfAStock() {
        Tables held = Uploads.of("stock,region\nA,Mine").tables();

        assertThat(Uploads.of("stockid,scientificname,commonname,region\nA,Gadus morhua,Cod,Theirs")
                        .onto(held)
                        .tables()
                        .stocks())
                .containsExactly(new Stock("A", Map.of("species", "Gadus morhua", "common_name", "Cod")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Abundance|Mature Female Biomass|mt|ssb t",
                "Abundance|Summary Biomass|Pounds|biomass t",
                "Abundance|Escapement|Thousand Fish|abundance individuals",
                "Abundance|Survey Biomass|kg/tow|index kg/tow",
                "Abundance|B/Bmsy|Rate|index B/Bmsy",
                "Abundance|Spawning Output, Eggs|Number|ssb Number (spawning output)",
                "Fmort|Max F at Age|Apical F|fishing_mortality 1/yr",
                "Fmort|Catch / Biomass|Rate|exploitation_rate ratio",
                "Fmort|Fishing Intensity|1 - SPR|",
                "Fmort|Change in Survey CPUE|% Change|",
                "Fmort|F/Fmsy|Rate|"
            })
    void stockSmartSeriesAreWhatTheirDescriptionAndUnitSay(
            String parameter, String description, String unit, String stored) {
        Uploads upload =
                Uploads.of("stock_name|year|value|metric|description|units\nb|2000|1|Catch|Total|mt\na|2000|0.5|"
                        + String.join("|", parameter, description, unit));

        assertThat(upload.tables().series().stream()
                        .skip(1)
                        .map(series -> series.metric().label() + " " + series.unit()))
                .containsExactlyElementsOf(Stream.ofNullable(stored).toList());
    }

    @Test
    void aStockSmartSheetLosesItsSinglePrecisionNoise() throws IOException {
        byte[] workbook = Packing.workbook(Map.of(
                "Export",
                List.of(
                        List.of("Stock Name", "", "a"),
                        List.of("Assessment Year", "", 2020),
                        List.of("Parameter", "Year", "Fmort"),
                        List.of("Description", "", "Annual F"),
                        List.of("Unit", "", "Rate"),
                        List.of("", 1999, ""),
                        List.of("", 2000, 0.47999998927))));

        assertThat(Uploads.of(workbook).series("a", Metric.FISHING_MORTALITY).byYear())
                .containsExactly(entry(2000, 0.48));
    }

    @Test
    void everyMassThatStockSmartSpellsIsConvertedButOneTypo() throws IOException {
        assertThat(Uploads.rows("formats/stock-smart/units-seen.csv").stream()
                        .map(row -> row.get("units"))
                        .filter(unit -> unit.matches("(?i).*(ton|pound|lbs|\\bmt\\b|gram).*")
                                && !unit.contains("/")
                                && !Unit.isMass(unit)))
                .containsExactly("lbs x 1000001");
    }

    @Test
    void theLinkedTableGivesPreyOfItsOwnAndALastSizeToEachPredator() {
        Tables tables = Uploads.of("""
                stockid,year,catch,catch_units,tb,tb_units,tb_sd,sp,prey1_stocks,prey1_b,prey1_lag1_b,prey_stocks,prey_b
                FISH,2000,10,MT,100,MT,1,-5,X,7,6,"X, Y",9.1
                BIRD,2000,0,NA,50,pairs,1,4,X,7,NA,X,7
                """).tables();

        assertThat(Uploads.series(tables, "FISH", Metric.BIOMASS).values()).containsExactly(100, 85);
        assertThat(Uploads.series(tables, "BIRD", Metric.ABUNDANCE).values()).containsExactly(50, 54);
        assertThat(new Dataset(tables).series("BIRD", Metric.CATCH)).isEmpty();
        assertThat(Uploads.series(tables, "FISH primary prey", Metric.BIOMASS).byYear())
                .containsExactly(entry(1999, 6.0), entry(2000, 7.0));
        assertThat(Uploads.series(tables, "FISH other prey", Metric.BIOMASS).values())
                .containsExactly(2.1);
        assertThat(tables.links())
                .extracting(CuratedLink::role)
                .containsExactly(Role.PRIMARY, Role.SECONDARY, Role.PRIMARY);
    }
}
