package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.foragewatch.formats.netcdf.NetCdf;
import org.foragewatch.formats.netcdf.Variable;
import org.foragewatch.formats.text.Document;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Tables;
import org.junit.jupiter.api.Test;

class TemperatureTest {

    private static final List<String> DIMENSIONS = List.of("time", "lat", "lon");

    @Test
    void aBoundaryAcrossTheSeamGetsTheAreaWeightedMeanOfCompleteYears() {
        Reading reading = Uploads.of(grid(0, 14))
                .and("range", BoundariesTest.box("\"stock\":\"a\"", -45, 0, 45, 60))
                .read();
        // The band to 30°N has 1/2 of a hemisphere's area, and the one from 30°N to 60°N has (√3 - 1)/2.
        double north = (Math.sqrt(3) - 1) / 2;

        assertThat(Uploads.series(reading.upload().tables(), "a", Metric.SST).years())
                .containsExactly(2001);
        assertThat(Uploads.series(reading.upload().tables(), "a", Metric.SST).at(2001))
                .isCloseTo((20 * 0.5 + 10 * north) / (0.5 + north), within(1e-6));
        assertThat(reading.warnings())
                .extracting(DataWarning::check, DataWarning::years)
                .containsExactly(tuple("incomplete-year", List.of(2002)));
    }

    @Test
    void aColonyOnLandTakesTheNearestSeaAndAYearMaySpanFiles() {
        Uploads upload = Uploads.of(grid(0, 5))
                .and("later", grid(5, 12))
                .and("stocks", "stock,latitude,longitude\ncolony,40,90");

        assertThat(upload.series("colony", Metric.SST).byYear()).containsExactly(entry(2001, 20.0));
    }

    @Test
    void aGridWithNoStockToAverageOverIsRefused() {
        assertThat(Uploads.of(grid(0, 12)).error().message()).contains("boundary");
    }

    @Test
    void oneDayOfOisstIsDecodedButIsNoYear() throws IOException {
        Path file = Uploads.reference("formats/sst/oisst-one-day-classic.nc");
        Reading reading = new Uploads()
                .and(file)
                .onto(Uploads.of("stock,latitude,longitude\na,57,2").tables())
                .read();
        List<CSVRecord> spots = Uploads.rows("formats/spot-values.csv").stream()
                .filter(spot -> spot.get("file").contains("oisst"))
                .toList();

        assertThat(reading.upload().tables()).isEqualTo(Tables.EMPTY);
        assertThat(reading.warnings()).extracting(DataWarning::years).containsExactly(List.of(1981));
        NetCdf.open(new Document(new UploadedFile("day", file), List.of(), null), variables -> {
            Variable sst = variables.stream()
                    .filter(variable -> variable.name().equals("sst"))
                    .findFirst()
                    .orElseThrow();
            assertThat(spots).isNotEmpty().allSatisfy(spot -> {
                String[] cell = spot.get("stock").split("\\D+", -1);
                double stored =
                        sst.cursor().at(0, 0, (Integer.parseInt(cell[1]) + 89) / 2, Integer.parseInt(cell[2]) / 2);
                assertThat(stored * sst.number("scale_factor", 1))
                        .isCloseTo(Double.parseDouble(spot.get("value")), within(1e-9));
            });
        });
    }

    /** Classic NetCDF of months from January 2001, in kelvin: 20 °C at 15°N and 10 °C at 45°N, with land at 45°N 90°E. */
    private static byte[] grid(int firstMonth, int endMonth) {
        double[] months = IntStream.range(firstMonth, endMonth)
                .mapToDouble(month -> LocalDate.of(2001, 1, 1).plusMonths(month).toEpochDay())
                .toArray();
        return new GridFile("days since 1970-01-01", months)
                .axis("lat", 45, 15)
                .axis("lon", 0, 90, 180, 270)
                .array("sst", DIMENSIONS, 283.15, Double.NaN, 283.15, 283.15, 293.15, 293.15, 293.15, 293.15)
                .set("sst", "units", "K")
                .bytes();
    }
}
