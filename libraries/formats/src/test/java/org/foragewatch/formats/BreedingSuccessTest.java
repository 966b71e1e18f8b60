package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.foragewatch.ledger.DatasetState;
import org.foragewatch.ledger.Entry;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BreedingSuccessTest {

    private static Series puffin(Uploads upload) {
        return upload.series("puffin", Metric.BREEDING_SUCCESS);
    }

    private static Series expected(String unit) {
        return new Series("puffin", Metric.BREEDING_SUCCESS, unit, null, new int[] {2020, 2021}, new double[] {0.7, 0});
    }

    private static Uploads longTable(String unit, double second) {
        return Uploads.of(
                "stock,year,metric,value,unit\npuffin,2020,breeding_success,0.7,%s\npuffin,2021,breeding_success,%s,%s\n"
                        .formatted(unit, second, unit));
    }

    @ParameterizedTest
    @ValueSource(strings = {"chicks per nest", "pups/female", "", "%", "number", "per 100 pairs", "100 birds", "kg"})
    void anyUnitIsALabelThatScalesNothing(String unit) {
        Reading reading = longTable(unit, 0).read();

        assertThat(reading.upload().tables().series()).containsExactly(expected(unit));
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void itIsNeverNegative() {
        assertThat(longTable("chicks", -0.1).error().message()).contains("negative");
    }

    @Test
    void aHeadingMayNameItWithItsUnit() {
        assertThat(puffin(Uploads.of("stock,year,Breeding success (chicks/pair)\npuffin,2020,0.7\npuffin,2021,0\n")))
                .isEqualTo(expected("chicks/pair"));
    }

    @Test
    void aTableWithAColumnForEachColonyOrYearTakesItFromTheOptions() {
        for (String table :
                new String[] {"year,puffin,shag\n2020,0.7,1\n2021,0,2\n", "stock,2020,2021\npuffin,0.7,0\n"}) {
            assertThat(puffin(
                            Uploads.of(table).with("metric", "breeding_success").with("unit", "chicks per nest")))
                    .isEqualTo(expected("chicks per nest"));
        }
    }

    @Test
    void aUnitOptionForAmountsDoesNotReachIt() {
        Uploads upload = Uploads.of("stock,year,abundance,breeding_success\npuffin,2020,4,0.7\npuffin,2021,5,0\n")
                .with("unit", "thousands");

        assertThat(puffin(upload)).isEqualTo(expected(""));
    }

    @Test
    void realColoniesAreOneRevisionWithoutAWarning() {
        Reading reading = Uploads.study("seabirds").read();
        DatasetState.Step step =
                DatasetState.EMPTY.consider(new Entry.Uploaded(1, reading.upload(), reading.warnings()));

        assertThat(step.warnings()).isEmpty();
        assertThat(step.next().data().tables().series())
                .filteredOn(series -> series.metric() == Metric.BREEDING_SUCCESS)
                .hasSize(13);
    }
}
