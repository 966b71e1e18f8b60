package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import org.foragewatch.formats.nativetables.MetricHeading;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.science.data.Metric;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The headings and layouts of assessment summaries. In the tables here a slash ends a line. */
class HeadingsTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "R(age 1)|RECRUITS|",
                "R.age.0.|RECRUITS|",
                "R_a0|RECRUITS|",
                "Recruits at age 2 (millions)|RECRUITS|millions",
                "Recruitment (age 1, thousands)|RECRUITS|thousands",
                "Rec_1000s|RECRUITS|1000s",
                "Rec (10^6)|RECRUITS|10^6",
                "Fbar(2-6)|FISHING_MORTALITY|",
                "Fbar_a3_5|FISHING_MORTALITY|",
                "Fbar.2.6.|FISHING_MORTALITY|",
                "F3-7|FISHING_MORTALITY|",
                "Mean F (ages 4–8)|FISHING_MORTALITY|",
                "Full F|FISHING_MORTALITY|",
                "F (1/yr)|FISHING_MORTALITY|1/yr",
                "SSB_kt|SSB|kt",
                "SSB_1000_t|SSB|1000 t",
                "SSB..t.|SSB|t",
                "SSB in tonnes|SSB|tonnes",
                "SSB ['000 t]|SSB|'000 t",
                "SSB (1,000 t)|SSB|1,000 t",
                "SSB (females)|SSB|",
                "SSB (1 January)|SSB|",
                "SSB (2000 model)|SSB|",
                "ssb_est|SSB|",
                "SSB (million eggs)|SSB|million eggs",
                "Biomass 3+ (t)|BIOMASS|t",
                "TSB|BIOMASS|",
                "Yield (tons)|CATCH|tons",
                "Landings_kg|CATCH|kg",
                "Catch (0.001 t)|CATCH|0.001 t",
                "Catch (1.5 t)|CATCH|1.5 t",
                "Harvest rate %|EXPLOITATION_RATE|%",
                "CPUE (kg/h)|INDEX|kg/h",
                "Index (g m-2)|INDEX|g m-2",
                "Abundance (AON)|ABUNDANCE|AON",
                "abundance_pairs|ABUNDANCE|pairs",
                "SST (°C)|SST|°C",
                "SST (K)|SST|K",
                "sst_degC|SST|degC"
            })
    void aHeadingGivesItsMetricAndOnlyARealUnit(String heading, Metric metric, @Nullable String unit) {
        assertThat(MetricHeading.of(heading)).contains(new MetricHeading(metric, unit == null ? "" : unit));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SSB_lo",
                "SSB.CV",
                "High_SSB",
                "SSB (lower)",
                "SSB (t) upper",
                "SSB (97.5%)",
                "SSB 2.5%",
                "SSB_97.5",
                "SSB_2.5",
                "log_SSB",
                "SSB (log)",
                "F/Fmsy",
                "F (MSY)",
                "F0.1",
                "F (0.1)",
                "F40%",
                "R0",
                "R2",
                "R²",
                "SSB/R",
                "Catch/t",
                "Catch per hour",
                "CPUE_JPN",
                "F_discards",
                "Low"
            })
    void boundsRatiosAndReferencePointsAreNoMetrics(String heading) {
        assertThat(MetricHeading.of(heading)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Year,Rec,Rec_lo,SSB_lo,SSB,SSB_hi/2010,9,8,400,500,600/2011,9,8,400,450,600",
                "Year,SSB,SSB.CV,F,F.CV/2010,500,0.1,0.2,0.1/2011,450,0.1,0.2,0.1",
                "\"R(age 1)\" \"Low\" \"High\" \"SSB\" \"Low\" \"High\"/\"2010\" 9 8 10 500 400 600/\"2011\" 9 8 10 450 400 600",
                "X,R.age.1.,Low,High,SSB,Low.1,High.1/2010,9,8,10,500,400,600/2011,9,8,10,450,400,600",
                "Year,Recruitment,High,Low,SSB/,Age 1,,,/,thousands,,,kt/2010,9,10,8,0.5/2011,9,10,8,0.45",
                "Yr;SSB/units;1000 t/2010;0,5/2011;0,45",
                "Season,SSB/2010-2011,500/2011–12,450",
                "Year,Metric,Value (kt)/2010,SSB,0.5/2011,Spawning biomass,0.45",
                ",2010,2011/SSB (kt),0.5,0.45/Rec,9,8"
            })
    void summariesGiveTheEstimateAndNotItsBounds(String lines) {
        Uploads upload = table(lines);

        assertThat(upload.series("cod", Metric.SSB).byYear()).containsExactly(entry(2010, 500.0), entry(2011, 450.0));
        assertThat(upload.read().warnings()).extracting(DataWarning::check).doesNotContain("column-not-read");
    }

    @Test
    void oneTableOfSamGivesItsEstimate() {
        assertThat(table(",Estimate,Low,High/2010,500,400,600")
                        .with("metric", "ssb")
                        .series("cod", Metric.SSB)
                        .values())
                .containsExactly(500);
    }

    @Test
    void aLoneCatchTakesTheUnitUnderItsHeading() {
        assertThat(table("Year,Catch/,(kt)/2010,2").series("cod", Metric.CATCH).values())
                .containsExactly(2000);
    }

    @Test
    void aColumnOfTonnesIsNotTheUnitOfAMortality() {
        assertThat(table("year,catch,F,unit/2010,2,0.3,kt")
                        .series("cod", Metric.FISHING_MORTALITY)
                        .unit())
                .isEmpty();
    }

    @Test
    void twoYearsThatDoNotFollowEachOtherAreNoSeason() {
        assertThat(table("year,ssb/2009,1/2010-2015,2").error().message()).contains("is not a year");
        assertThat(table("year,ssb/1999-00,1").series("cod", Metric.SSB).years())
                .containsExactly(1999);
    }

    @Test
    void landingsGiveWayToTheCatchAndWhatIsLeftIsNamed() {
        Uploads upload = table("Year,Landings,Discards,Catch,SSB_survey,Depth/2010,90,10,100,7,50");

        assertThat(upload.series("cod", Metric.CATCH).values()).containsExactly(100);
        assertThat(upload.read().warnings())
                .filteredOn(warning -> warning.check().equals("column-not-read"))
                .singleElement()
                .extracting(DataWarning::message)
                .asString()
                .contains("read: Landings, Discards, SSB_survey.");
    }

    @Test
    void nothingChoosesBetweenTwoMortalities() {
        Reading reading =
                table("Year,SSB (t),Fbar(2-4),Fbar(3-7)/2010,5,0.2,0.3").read();

        assertThat(reading.files().get(0).metrics()).containsExactly("ssb");
        assertThat(reading.warnings().get(0).message()).contains("Fbar(2-4), Fbar(3-7)");
    }

    @Test
    void skippedYearsAreNamed() {
        assertThat(table("year,ssb,catch/2010,NA,1/2011,,1/2012,5,1/2013,,1").skipped())
                .contains("cod ssb 2010-2011, 2013");
    }

    private static Uploads table(String lines) {
        return Uploads.of(lines.replace('/', '\n')).with("stock", "cod");
    }
}
