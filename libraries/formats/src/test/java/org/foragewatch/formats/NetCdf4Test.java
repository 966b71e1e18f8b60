package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads a grid that Unidata's library wrote; {@code make-grid.py} beside it gives the formula of its values. */
class NetCdf4Test {
    /** Single precision holds a temperature in kelvin to about this. */
    private static final double PRECISION = 2e-5;

    @ParameterizedTest
    @CsvSource({"sst, 0, 1", "sst, 1, 3", "sst, 2, 4", "transposed, 0, 1", "transposed, 1, 3", "transposed, 2, 4"})
    void aPositionGetsTheYearlyMeansOfItsCellHoweverTheyAreStored(String variable, int row, int column)
            throws IOException {
        Series sst = atCell(row, column).with("column", variable).series("colony", Metric.SST);

        double january = 10 + 2 * row + 0.25 * column;
        assertThat(sst.years()).containsExactly(2001, 2002);
        assertThat(sst.values())
                .containsExactly(new double[] {january + 0.1 * 5.5, january + 0.1 * 17.5}, within(PRECISION));
    }

    @Test
    void aFillValueIsLandEvenWhereItWouldUnpackToAPlausibleTemperature() throws IOException {
        // Unpacked, -999 would be 10.01 °C. The nearest sea is the next column.
        assertThat(atCell(0, 0).series("colony", Metric.SST).at(2001)).isCloseTo(10.25 + 0.1 * 5.5, within(PRECISION));
    }

    @Test
    void aYearThatWasNeverWrittenIsMissing() throws IOException {
        Series sst = atCell(0, 1).with("column", "unfinished").series("colony", Metric.SST);

        assertThat(sst.years()).containsExactly(2001);
        assertThat(sst.at(2001)).isCloseTo(10.25 + 0.1 * 5.5, within(PRECISION));
    }

    @Test
    void aFileThatIsCutShortIsRefusedByName() throws IOException {
        InputError error = Uploads.of("stock,latitude,longitude\ncolony,52,4")
                .and("half.nc", Arrays.copyOf(grid(), grid().length / 2))
                .error();

        assertThat(error.file()).isEqualTo("half.nc");
        assertThat(error.message()).contains("damaged");
    }

    private static Uploads atCell(int row, int column) throws IOException {
        return Uploads.of(grid())
                .and("stocks", "stock,latitude,longitude\ncolony,%d,%d".formatted(50 + 2 * row, 2 * column));
    }

    private static byte[] grid() throws IOException {
        try (InputStream file = NetCdf4Test.class.getResourceAsStream("/netcdf4/grid.nc")) {
            return file.readAllBytes();
        }
    }
}
