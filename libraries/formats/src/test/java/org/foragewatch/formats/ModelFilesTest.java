package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stock Synthesis, FLR, JABBA and SPiCT, none of which names its stock. */
class ModelFilesTest {

    private static final String REPORT = """
            #V3.30.20
            Y TIME_SERIES report:16
            ANNUAL_TIME_SERIES report:15
            TIME_SERIES report:16
            Area Yr Era Seas Bio_all SpawnBio Recruit_0 dead(B):_1 obs_cat:_1 dead(B):_2
            1 1999 VIRG 1 900 400 9 0 0 0
            1 2000 TIME 1 1e+002 40 5 1 77 2
            1 2000 TIME 2 90 _ _ 3 77 4
            2 2000 TIME 1 50 20 1 5 77 0
            2 2000 TIME 2 45 _ _ 6 77 0
            1 2001 FORE 1 80 30 5 1 NA 1
            """;

    @Test
    void aReportAddsAreasAndTakesBiomassFromTheFirstSeason() {
        assertThat(Uploads.of(REPORT).with("stock", "a").tables().series())
                .extracting(Series::metric, Series::byYear)
                .containsExactly(
                        tuple(Metric.BIOMASS, Map.of(2000, 150.0)), tuple(Metric.SSB, Map.of(2000, 60.0)),
                        tuple(Metric.RECRUITS, Map.of(2000, 6000.0)), tuple(Metric.CATCH, Map.of(2000, 21.0)));
        assertThat(Uploads.of(REPORT).error().column()).isEqualTo("stock");
    }

    @ParameterizedTest
    @CsvSource({
        "v3.30.25/Report.sso,t,2022,fishing_mortality", "v3.30.25/ss_summary.sso,t,2022,fishing_mortality",
        "v3.24U/Report.sso,t,2001,catch", "v3.24AC-eggs/Report.sso,eggs,2023,exploitation_rate"
    })
    void eggsForecastsAndRatiosAreNotTakenForWhatTheyAreNot(
            String file, String spawnerUnit, int lastYear, String lastMetric) {
        Reading reading =
                Uploads.samples("stock-synthesis/" + file).with("stock", "a").read();

        assertThat(Uploads.series(reading.upload().tables(), "a", Metric.SSB).unit())
                .isEqualTo(spawnerUnit);
        assertThat(reading.files().get(0).lastYear()).isEqualTo(lastYear);
        assertThat(reading.files().get(0).metrics()).endsWith(lastMetric);
    }

    @Test
    void anFlQuantAddsItsComponentsAndTakesTheMedianReplicate() {
        String text = "age,year,unit,season,area,iter,data\n"
                + "all,2000,F,all,u,1,1\nall,2000,M,all,u,1,1\nall,2000,F,all,u,2,2\nall,2000,M,all,u,2,3\nall,2000,F,all,u,3,50\nall,2000,M,all,u,3,50";

        assertThat(Uploads.of(text)
                        .with("stock", "a")
                        .with("metric", "ssb")
                        .series("a", Metric.SSB)
                        .values())
                .containsExactly(5);
        assertThat(Uploads.of(text)
                        .with("stock", "a")
                        .with("metric", "fishing_mortality")
                        .error()
                        .message())
                .contains("cannot be added");
    }

    @Test
    void anFlStockGivesMatureBiomassAtSpawningTime() {
        Tables tables = Uploads.of("slot,age,year,data,units\n"
                        + Stream.of(
                                        "stock.n,10,1000",
                                        "stock.wt,2,kg",
                                        "mat,0.5,",
                                        "m,0.2,m",
                                        "m.spwn,0.5,",
                                        "harvest,0.4,f",
                                        "harvest.spwn,0.25,")
                                .map(row -> row.replaceFirst(",", ",1,2000,"))
                                .collect(Collectors.joining("\n")))
                .with("stock", "a")
                .tables();

        assertThat(Uploads.series(tables, "a", Metric.BIOMASS).values()).containsExactly(20);
        assertThat(Uploads.series(tables, "a", Metric.RECRUITS).values()).containsExactly(10_000);
        assertThat(Uploads.series(tables, "a", Metric.SSB).at(2000)).isCloseTo(10 * Math.exp(-0.2), within(1e-12));
    }

    @Test
    void jabbaIndicesAreNeverAddedAndItsErrorsAreNotIndices() {
        String indices = "Year,North,South\n2000,1.5,300\n2001,,310";
        Uploads folder = new Uploads()
                .and("cpueA.csv", indices)
                .and("seA.csv", "Year,North,South\n2000,0.1,0.2")
                .with("stock", "a");

        assertThat(folder.error().message()).contains("column", "North, South");
        assertThat(folder.with("column", "south").series("a", Metric.INDEX).values())
                .containsExactly(300, 310);
        assertThat(folder.skipped()).contains("standard errors");
    }

    @Test
    void spictAddsUpWholeYearsOfCatchAndIgnoresDisabledRowsAndEffort() {
        Uploads upload = Uploads.of("""
                ## time_start and time_end
                time_start,time_end,fleet,obs,stdevfac
                ##1999,2000,1,99,1
                2000,2000.5,1,1.1,1
                2000.5,2001,1,2.2,1
                2001,2001.5,1,4,1
                2000.25,2000.25,2,7,1
                2000.25,2000.25,3,8,1
                2000,2001,999,5,1
                """).with("stock", "a");

        assertThat(upload.tables().series())
                .extracting(Series::metric, Series::byYear)
                .containsExactly(tuple(Metric.CATCH, Map.of(2000, 3.3)), tuple(Metric.INDEX, Map.of(2000, 7.0)));
        assertThat(upload.skipped()).contains("catch, 2001", "fleet 3", "effort");
        assertThat(upload.with("column", "3").series("a", Metric.INDEX).unit()).isEqualTo("fleet 3");
    }
}
