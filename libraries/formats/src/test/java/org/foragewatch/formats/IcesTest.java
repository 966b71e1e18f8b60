package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.ReferencePoint;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.data.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IcesTest {

    private static final String SUMMARY =
            "fishstock,AssessmentYear,Year,recruitment,SSB,catches,landings,F,Purpose,stockSizeDescription,stockSizeUnits,fishingPressureDescription,fishingPressureUnits\n";

    @ParameterizedTest
    @CsvSource({
        "Female-only SSB,tonnes,F,Year-1,ssb fishing_mortality", "'','','','',ssb fishing_mortality",
                "B/Bmsy,ratio,F/Fmsy,ratio,index",
        "Biomass index,tonnes,Harvest Rate,%,index exploitation_rate", "UWTV_index,'',Frel,ratio,index",
                "Abundance,millions,HR,ratio,abundance exploitation_rate"
    })
    void descriptionsDecideTheMetrics(
            String size, String sizeUnit, String pressure, String pressureUnit, String metrics) {
        Uploads upload = Uploads.of(SUMMARY + "a,2020,2000,NA,5,NA,NA,0.2,Advice,"
                + String.join(",", size, sizeUnit, pressure, pressureUnit));

        assertThat(upload.report().metrics()).containsExactly(metrics.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "SSB,Kilograms per trap,index,Kilograms per trap,0",
        "Biomass,kg km-2,index,kg km-2,0",
        "SSB,tonnes/h,index,tonnes/h,0",
        "SSB,Relative,index,Relative,0",
        "Abundance,Number of individuals (fisheries),abundance,individuals,0",
        "Abundance,UWTV abundance (billions),abundance,individuals,0",
        "Spawner abundance,NE3,abundance,individuals,0",
        "Abundance,tonnes,biomass,t,1",
        "'',millions,abundance,individuals,1",
        "SSB,thousands,ssb,individuals,1"
    })
    void aSizesUnitCountsAsMuchAsItsDescription(String size, String unit, String metric, String label, int warnings) {
        Reading reading = Uploads.of(SUMMARY + "a,2020,2000,,5,,,,Advice," + size + "," + unit + ",,")
                .read();

        assertThat(reading.files().get(0).metrics()).containsExactly(metric);
        assertThat(reading.files().get(0).units()).containsExactly(label);
        assertThat(reading.warnings()).hasSize(warnings);
    }

    @ParameterizedTest
    @CsvSource({
        "Fishing pressure,Harvest rate,exploitation_rate,0",
        "Yield/SSB,ratio,exploitation_rate,0",
        "HR,Year-1,exploitation_rate,0",
        "F (ages 2-6),per year,fishing_mortality,0",
        "F,F/Fmsy,ssb,0",
        "Fishing pressure,percentage,exploitation_rate,1",
        "Fishing pressure,kW days,ssb,1",
        "Other,,ssb,1"
    })
    void aPressuresUnitCountsAsMuchAsItsDescription(String pressure, String unit, String lastMetric, int warnings) {
        Reading reading = Uploads.of(SUMMARY + "a,2020,2000,,5,,,0.2,Advice,SSB,t," + pressure + "," + unit)
                .read();

        assertThat(reading.files().get(0).metrics()).endsWith(lastMetric);
        assertThat(reading.warnings()).hasSize(warnings);
    }

    @Test
    void aUnitOnALaterRowCountsAndAnotherOneIsAnError() {
        String rows = SUMMARY + "a,2020,2000,,5,,,,Advice,SSB,,,\na,2020,2001,,6,,,,Advice,SSB,kt,,\n";

        assertThat(Uploads.of(rows).series("a", Metric.SSB).values()).containsExactly(5000, 6000);
        assertThat(Uploads.of(rows + "a,2020,2002,,7,,,,Advice,SSB,t,,").error().row())
                .isEqualTo(4);
    }

    @Test
    void forecastsAndOtherPurposesAreLeftOutAndTheLongerCatchColumnIsTaken() {
        Tables tables = Uploads.of(SUMMARY + """
                a,2020,2018,1,10,NA,3,0.1,Advice,SSB,tonnes,F,
                a,2020,2019,2,11,9,4,0.2,Advice,SSB,tonnes,F,
                a,2020,2019,7,77,7,7,0.7,InitAdvice,SSB,tonnes,F,
                a,2020,2020,3,12,9,5,0.3,Advice,SSB,tonnes,F,
                a,2020,2021,4,13,NA,NA,NA,Advice,SSB,tonnes,F,
                b,2020,2019,NA,NA,9,4,NA,Advice,SSB,tonnes,F,
                ane.27.8,2020,2019,6,NA,NA,NA,NA,Advice,SSB,tonnes,F,
                """).tables();

        assertThat(Uploads.series(tables, "a", Metric.SSB).values()).containsExactly(10, 11, 12);
        assertThat(Uploads.series(tables, "a", Metric.RECRUITS).values()).containsExactly(1000, 2000);
        assertThat(Uploads.series(tables, "a", Metric.FISHING_MORTALITY).values())
                .containsExactly(0.1, 0.2);
        assertThat(Uploads.series(tables, "a", Metric.CATCH).values()).containsExactly(3, 4);
        assertThat(Uploads.series(tables, "b", Metric.CATCH).values()).containsExactly(9);
        assertThat(Uploads.series(tables, "ane.27.8", Metric.RECRUITS).unit()).isEqualTo("t");
    }

    @Test
    void substocksAreKeptApartOrLeftOut() {
        String header =
                "StockKeyLabel,AssessmentYear,Year,StockSize,StockSizeUnits,AssessmentComponent\na,2024,2000,1,t,North\n";

        assertThat(Uploads.of(header + "a,2024,2000,2,t,South").report().stocks())
                .containsExactly("a (North)", "a (South)");
        assertThat(Uploads.of(header).read().warnings())
                .extracting(DataWarning::check)
                .containsExactly("substock");
        assertThat(Uploads.of(header).with("stock", "north").report().stocks()).containsExactly("north");
        assertThat(Uploads.samples("ices-sag/traps/cod-substocks-2023.csv")
                        .error()
                        .message())
                .contains("substocks");
    }

    @Test
    void anUnquotedCommaIsHarmlessOnlyAfterTheColumnsThatAreRead() {
        String header = "FishStock,AssessmentYear,Year,StockDescription,StockSize,Published,CustomName1\n";

        assertThat(Uploads.of(header + "a,2020,2000,Cod,5,True,Bmgt, Bpa")
                        .series("a", Metric.SSB)
                        .values())
                .containsExactly(5);
        assertThat(Uploads.of(header + "a,2020,2000,Cod in 4, 7,5,True,Bmgt")
                        .error()
                        .row())
                .isEqualTo(2);
    }

    @Test
    void referencePointsKeepTheirNamesAndComeFromTheLastAssessment() {
        assertThat(Uploads.of(
                                "StockKeyLabel,AssessmentYear,AssessmentKey,FMSY,MSYBtrigger\na,2020,2,0.3,500\na,2020,1,0.2,400")
                        .tables()
                        .referencePoints())
                .containsExactly(
                        new ReferencePoint("a", "MSYBtrigger", Metric.SSB, 500, 2020),
                        new ReferencePoint("a", "FMSY", Metric.FISHING_MORTALITY, 0.3, 2020));
    }

    @Test
    void previousCodesJoinAStocksAliasesUnlessTheStockWasSplit() {
        Tables held = Uploads.of("stock,aliases\na,mine").tables();
        Tables listed = Uploads.of("StockKeyLabel,PreviousStockKeyLabel\na,old-a\nb,both\nc,both")
                .onto(held)
                .tables();

        assertThat(listed.stocks()).containsExactly(new Stock("a", Map.of("aliases", "mine;old-a")));
        assertThat(new Dataset(Uploads.samples("ices-sag/stock-list-2023.csv").tables())
                        .stock("cod-347d")
                        .id())
                .isEqualTo("cod.27.47d20");
    }

    @Test
    void xmlIsReadInTheEncodingThatItDeclares() {
        String xml =
                "<?xml version='1.0' encoding='ISO-8859-2'?><Assessment><StockCode>śledź</StockCode><AssessmentYear>2020</AssessmentYear>"
                        + "<Fish_Data><Year>2000</Year><Catches>5</Catches></Fish_Data></Assessment>";

        assertThat(Uploads.of(xml.getBytes(Charset.forName("ISO-8859-2")))
                        .report()
                        .stocks())
                .containsExactly("śledź");
    }

    @Test
    void xmlResolvesNoOutsideEntity(@TempDir Path folder) throws IOException {
        String body =
                "<Assessment><StockCode>%s</StockCode><AssessmentYear>2020</AssessmentYear><Fish_Data><Year>2000</Year><Catches>5</Catches></Fish_Data></Assessment>";
        String doctype = "<!DOCTYPE Assessment [<!ENTITY x SYSTEM \""
                + Files.writeString(folder.resolve("entity"), "outside").toUri() + "\">]>";

        assertThat(Uploads.of(body.formatted("a")).series("a", Metric.CATCH).values())
                .containsExactly(5);
        assertThat(Uploads.of(doctype + body.formatted("&x;")).error().message())
                .contains("DOCTYPE");
    }
}
