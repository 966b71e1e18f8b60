package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.science.data.Metric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a grid's attributes say about its values, levels and cells. */
class GridConventionsTest {

    @ParameterizedTest
    @CsvSource({"down,500,5,12,0", "up,-500,-5,12,0", "up,1,30,12,0", "down,5,500,4,0", "down,500,100,12,1"})
    void theLevelNearestToTheSurfaceIsRead(String positive, double first, double second, double read, int warnings) {
        Uploads upload = GridFile.monthly()
                .axis("level", first, second)
                .set("level", "positive", positive)
                .array("sst", List.of("time", "lat", "lon", "level"), 4, 12)
                .upload();

        assertThat(mean(upload)).isEqualTo(read);
        assertThat(upload.read().warnings()).hasSize(warnings);
    }

    @Test
    void theFirstMemberOfAnEnsembleIsReadWithAWarning() {
        Uploads upload = GridFile.monthly()
                .axis("member", 1, 2)
                .array("sst", List.of("time", "lat", "lon", "member"), 4, 12)
                .upload();

        assertThat(upload.read().warnings()).singleElement().asString().contains("first of 2 values of member");
    }

    @Test
    void unsignedBytesAndTheirFillValueAreUnpacked() {
        GridFile file = GridFile.monthly()
                .inBytes()
                .array("sst", List.of("time", "lat", "lon"), 255, 200, 200, 200)
                .set("sst", "_Unsigned", "true")
                .set("sst", "_FillValue", new int[] {-1})
                .set("sst", "scale_factor", new double[] {0.15})
                .set("sst", "add_offset", new double[] {-3});

        assertThat(mean(file.upload())).isEqualTo(27);
    }

    @Test
    void flagsOutsideTheValidRangeAreMissingWhetherItIsPackedOrNot() {
        GridFile file = GridFile.monthly()
                .array("sst", List.of("time", "lat", "lon"), 400, 100, 100, 100)
                .set("sst", "scale_factor", new double[] {0.1});

        assertThat(mean(file.upload())).isEqualTo(40);
        assertThat(mean(file.set("sst", "valid_range", new int[] {0, 350}).upload()))
                .isEqualTo(10);
        assertThat(mean(file.set("sst", "valid_range", new double[] {-2, 35}).upload()))
                .isEqualTo(10);
    }

    @Test
    void eachOfSeveralMissingValuesIsMissing() {
        GridFile file = GridFile.monthly()
                .array("sst", List.of("time", "lat", "lon"), 0, 10, 10, 10)
                .set("sst", "missing_value", new double[] {-99, -98, 0});

        assertThat(mean(file.upload())).isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource({"degrees_K,283.15", "kelvin,283.15", "degF,50", "degree_Celsius,10"})
    void temperaturesBecomeCelsius(String unit, double value) {
        assertThat(mean(GridFile.monthly()
                        .byTime(value)
                        .set("sst", "units", unit)
                        .upload()))
                .isEqualTo(10);
    }

    @Test
    void kelvinLabelledAsCelsiusIsNamed() {
        assertThat(GridFile.monthly().byTime(283).upload().read().warnings())
                .singleElement()
                .asString()
                .contains("implausible-value", "283");
    }

    @ParameterizedTest
    @CsvSource({
        "standard_name,air_temperature",
        "standard_name,sea_water_potential_temperature_at_sea_floor",
        "standard_name,sea_surface_temperature standard_error",
        "long_name,Long Term Mean of SST",
        "cell_methods,time: maximum"
    })
    void anotherQuantityIsReadOnlyWhenNamedAndThenWithAWarning(String attribute, String text) {
        Uploads upload = GridFile.monthly().set("sst", attribute, text).upload();

        assertThat(upload.error().message()).contains(text);
        assertThat(upload.with("column", "sst").read().warnings())
                .singleElement()
                .asString()
                .contains(text);
    }

    @Test
    void anAnomalyInKelvinIsNotShifted() {
        Uploads upload = GridFile.monthly()
                .byTime(-6)
                .set("sst", "units", "K")
                .set("sst", "long_name", "SST anomaly")
                .upload()
                .with("column", "sst");

        assertThat(mean(upload)).isEqualTo(-6);
        assertThat(upload.series("a", Metric.SST).unit()).isEqualTo("degC anomaly");
        assertThat(upload.read().warnings()).extracting(DataWarning::check).containsExactly("metric-assumed");
    }

    @Test
    void aRegionCutAcrossTheSeamKeepsItsCellsWidths() {
        byte[] grid = GridFile.monthly()
                .axis("lon", 1, 3, 357, 359)
                .array("sst", List.of("time", "lat", "lon"), 10, 20, 2, 4)
                .bytes();

        assertThat(mean(Uploads.of(grid).and("range", BoundariesTest.box("\"stock\":\"a\"", -4, 55, 4, 56))))
                .isEqualTo(9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time,depth,latitude,longitude,sst/UTC,m,degrees_north,degrees_east,degree_C|10",
                "time (UTC),depth (m),latitude (degrees_north),longitude (degrees_east),analysed_sst (degree_F)|50"
            })
    void erddapsCsvIsAGridWithLandAndLevels(String header, double value) {
        String rows = IntStream.rangeClosed(1, 12)
                .mapToObj(month -> "T,50,55,3,1\nT,0,55,3,NaN\nT,0,55,4,V\nT,50,55,4,1"
                        .replace("T", "2001-%02d-16T00:00:00Z".formatted(month))
                        .replace("V", String.valueOf(value)))
                .collect(Collectors.joining("\n"));
        String text = header.replace('/', '\n') + "\n" + rows;

        assertThat(mean(Uploads.of(text).and("stocks", "stock,latitude,longitude\na,55,3")))
                .isCloseTo(10, within(1e-9));
        assertThat(Uploads.of(text + "\n2001-02-30,0,55,3,1").error().column()).startsWith("time");
        assertThat(Uploads.of(text + "\n2001-01-16,0,55,4,2").error().message()).contains("earlier row");
    }

    private static double mean(Uploads upload) {
        return upload.series("a", Metric.SST).at(2001);
    }
}
