package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seasons, bases and missing parts, as Stock Synthesis, FLR and SPiCT treat them. */
class ModelConventionsTest {

    private static final String TIME_SERIES = "\nTIME_SERIES\nArea Yr Era Seas Bio_all SpawnBio Recruit_0 dead(B):_1\n";
    private static final String ONE_YEAR = TIME_SERIES + "1 2010 TIME 1 900 300 50 7\n";
    private static final String SLOTS = "slot,age,year,unit,season,data,units\n";

    @ParameterizedTest
    @CsvSource({
        "Eggs_scalar_Fem 1e-05;Eggs_exp_len_Fem 3.2,eggs",
        "Eggs_scalar_Fem 1e-05;Eggs_exp_len_Fem 3,t",
        "Eggs_scalar_Fem 1;Eggs_exp_len_Fem 3,eggs",
        "Eggs_scalar_Fem 1;Eggs_exp_wt_Fem 1,t",
        "Eggs_intercept_Fem 0;Eggs_slope_len_Fem 1,eggs",
        "Eggs/kg_inter_Fem 1;Eggs/kg_slope_wt_Fem 0;Eggs/kg_inter_Fem_dev_se 0.5,t",
        "Maturity: 5 # disabled;Eggs/kg_inter_Fem 0,t"
    })
    void spawningOutputIsAMassOnlyIfFecundityIsWeight(String parameters, String unit) {
        Uploads upload = model("#V3.30\nWtlen_1_Fem 1e-05\nWtlen_2_Fem 3\n" + parameters.replace(';', '\n') + ONE_YEAR);

        assertThat(upload.series("a", Metric.SSB).unit()).isEqualTo(unit);
        assertThat(upload.read().warnings()).hasSize(parameters.startsWith("Maturity") ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({
        "_abs_F;_with_F=sum(full_Fs),Continuous_F,fishing_mortality",
        "_abs_F;_with_F=sum(full_Fs),Pope's_approx,exploitation_rate",
        "_abs_F;_with_F=Exploit(bio),Continuous_F,exploitation_rate",
        "(F)/(Fmsy);_with_F=Exploit(bio),Continuous_F,catch"
    })
    void theBasisDecidesWhatFIs(String basis, String method, String lastMetric) {
        Uploads upload = model(
                "#V3.30\nF_report_basis: " + basis + "\nF_2010 0.2" + ONE_YEAR.replace("SERIES", "SERIES " + method));

        assertThat(upload.report().metrics()).endsWith(lastMetric);
    }

    @Test
    void aYearThatLacksASeasonOrAFleetIsLeftOutAndNamed() {
        Uploads upload = model("#V3.30\nSeason_Durations: 0.5 0.5" + TIME_SERIES + """
                1 2010 TIME 1 900 300 50 1
                1 2010 TIME 2 800 _ 0 2
                1 2011 TIME 1 900 300 50 1
                1 2011 TIME 2 800 _ 0 NA
                1 2012 TIME 1 900 300 50 1
                """);

        assertThat(upload.series("a", Metric.CATCH).byYear()).containsExactly(entry(2010, 3.0));
        assertThat(upload.read().warnings())
                .extracting(DataWarning::metric, DataWarning::years)
                .contains(tuple(Metric.CATCH, List.of(2011, 2012)));
    }

    @Test
    void recruitsRepeatedInTwoSeasonsAreFlaggedWhereNoTotalIsStated() {
        assertThat(model("#V3.30" + ONE_YEAR + "1 2010 TIME 2 800 _ 50 7")
                        .read()
                        .warnings())
                .singleElement()
                .asString()
                .contains("one figure twice");
    }

    @Test
    void theYearsThatARetrospectiveRunIgnoresAreForecasts() {
        assertThat(model("#V3.30\nRetro_year: 2010" + ONE_YEAR + "1 2011 TIME 1 800 200 50 7")
                        .report()
                        .lastYear())
                .isEqualTo(2010);
    }

    @Test
    void anFlStocksTotalsAddUpAndLandingsAreNeverSplicedOntoCatches() {
        Uploads upload = model(SLOTS + """
                landings,all,2010,u,all,100,t
                landings,all,2011,u,all,110,t
                discards,all,2010,u,all,20000,kg
                discards,all,2011,u,all,NA,kg
                """);

        assertThat(upload.series("a", Metric.CATCH).byYear()).containsExactly(entry(2010, 120.0));
        assertThat(upload.read().warnings())
                .extracting(DataWarning::check, DataWarning::years)
                .containsExactly(tuple("years-left-out", List.of(2011)));
    }

    @Test
    void anAgeWhoseRowWasRemovedIsMissing() {
        Uploads upload =
                model("age,year,data,units\n1,2010,1,t\n2,2010,2,t\n1,2011,5,t").with("metric", "catch");

        assertThat(upload.series("a", Metric.CATCH).byYear()).containsExactly(entry(2010, 3.0));
    }

    @Test
    void eachCohortRecruitsOnceInItsOwnSeason() {
        Uploads upload = model(SLOTS + """
                stock.n,0,2010,1,1,10,1
                stock.n,0,2010,1,2,8,1
                stock.n,0,2010,2,1,NA,1
                stock.n,0,2010,2,2,5,1
                stock.n,0,2011,1,1,NA,1
                stock.n,0,2011,1,2,8,1
                stock.n,0,2011,2,1,NA,1
                stock.n,0,2011,2,2,5,1
                """.replace(",1\n", ",1000\n"));

        assertThat(upload.series("a", Metric.RECRUITS).byYear()).containsExactly(entry(2010, 15_000.0));
    }

    @Test
    void spawnersAreThoseOfTheSpawningSeason() {
        Uploads upload = model(SLOTS + """
                stock.n,1,2010,u,1,10,1000
                stock.n,1,2010,u,2,8,1000
                stock.wt,1,2010,u,1,1,kg
                stock.wt,1,2010,u,2,2,kg
                mat,1,2010,u,1,0,
                mat,1,2010,u,2,1,
                m.spwn,1,2010,u,2,0,
                harvest.spwn,1,2010,u,2,0,
                """);

        assertThat(upload.series("a", Metric.SSB).values()).containsExactly(16);
        assertThat(upload.series("a", Metric.BIOMASS).values()).containsExactly(10);
    }

    @Test
    void aListOfMetricsIsReadAndItsHarvestUnitDecidesTheRate() {
        assertThat(model("qname,age,year,data,units\nSSB,all,2010,5,t\nF,all,2010,0.2,hr")
                        .tables()
                        .series())
                .extracting(Series::metric)
                .containsExactly(Metric.SSB, Metric.EXPLOITATION_RATE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "timeC,obsC/2009,9/2010,1/2010.5,2|2009",
                "timeC,obsC/2009,0/2010,3|2009",
                "timeC,obsC,dtc/2008,9,2/2010,3,1|2008",
                "timeC,obsC/2009-07-01,9/2010-01-01,1/2010-07-01,2|2009",
                "time_start,time_end,fleet,obs/2009,2009.5,1,4/2009,2009.5,1,5/2010,2011,1,3|2009"
            })
    void aSpictCatchMustFillExactlyOneYear(String lines, int leftOut) {
        Uploads upload = model(lines.replace('/', '\n')).with("unit", "t");

        assertThat(upload.series("a", Metric.CATCH).byYear()).containsExactly(entry(2010, 3.0));
        assertThat(upload.read().warnings()).extracting(DataWarning::years).containsExactly(List.of(leftOut));
    }

    @Test
    void aFishingYearIsStoredUnderItsStartWithAWarning() {
        assertThat(model("timeC,obsC\n2009.5,9\n2010.5,3")
                        .with("unit", "t")
                        .read()
                        .warnings())
                .extracting(DataWarning::check, DataWarning::years)
                .containsExactly(tuple("time-assumed", List.of(2009, 2010)));
    }

    @Test
    void eachSpictIndexHasItsOwnTimesAndItsZerosAreMissing() {
        Uploads upload = model("timeC,obsC,timeI1,obsI1,timeI2,obsI2\n2009,1,2009.2,4,2001,7\n2010,1,2010.2,0,2002,8");

        assertThat(upload.series("a", Metric.INDEX).byYear()).isEqualTo(Map.of(2009, 4.0));
        assertThat(upload.read().warnings())
                .extracting(DataWarning::check)
                .contains("column-not-read", "years-left-out");
        assertThat(upload.with("column", "obsI2").series("a", Metric.INDEX).years())
                .containsExactly(2001, 2002);
    }

    private static Uploads model(String text) {
        return Uploads.of(text).with("stock", "a");
    }
}
