package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.csv.CSVRecord;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Tables;
import org.junit.jupiter.api.Test;

/** Values read from the real files by an independent tool. The samples' OISST day is in {@link TemperatureTest}. */
class SpotValuesTest {

    private static final Map<List<Object>, Tables> READ = new HashMap<>();

    @Test
    void everySpotValueIsRead() throws IOException {
        List<CSVRecord> spots = Uploads.rows("formats/spot-values.csv");
        assertThat(spots).hasSizeGreaterThan(100);
        spots.stream().filter(spot -> !spot.get("file").contains("oisst")).forEach(SpotValuesTest::check);
    }

    private static void check(CSVRecord spot) {
        Metric metric = Metric.labelled(spot.get("metric")).orElseThrow();
        String stock = spot.get("stock").replace("*", "model");
        Series series = Uploads.series(read(spot, stock), stock, metric);
        String unit = spot.get("unit");
        double factor = unit.equals("thousands") ? 1000 : unit.equals("%") ? 0.01 : 1;
        double expected = Double.parseDouble(spot.get("value")) * factor;

        assertThat(series.at(Integer.parseInt(spot.get("year"))))
                .as(spot.toString())
                .isCloseTo(expected, within(metric == Metric.SST ? 1e-3 : 1e-7 * expected));
        if (!unit.isEmpty()) {
            assertThat(series.unit())
                    .as(spot.toString())
                    .isEqualTo(unit.replace("thousands", "individuals").replace("%", "ratio"));
        }
        assertThat(Objects.toString(series.assessmentYear(), ""))
                .as(spot.toString())
                .isEqualTo(spot.get("assessment_year"));
    }

    private static Tables read(CSVRecord spot, String stock) {
        String file = spot.get("file");
        Map<String, String> options = new HashMap<>();
        if (spot.get("stock").equals("*")) {
            options.put("stock", stock);
        }
        if (file.startsWith("flr/stk1")) {
            options.put("metric", spot.get("metric"));
        } else if (file.startsWith("jabba/cpue")) {
            options.put("column", spot.get("unit"));
        } else if (file.startsWith("stock-smart")) {
            options.put("assessment_year", spot.get("assessment_year"));
        }
        return READ.computeIfAbsent(List.of(file, options, file.startsWith("sst") ? stock : ""), key -> {
            Uploads upload = file.contains("values_views")
                    ? Uploads.samples(file, file.replace("values", "units"))
                    : Uploads.samples(file);
            if (file.startsWith("sst")) {
                upload.and(
                        "stocks",
                        "stock,latitude,longitude\n" + stock + stock.replaceAll("cell (\\d+)N (\\d+)E", ",$1,$2"));
            }
            options.forEach(upload::with);
            return upload.tables();
        });
    }
}
