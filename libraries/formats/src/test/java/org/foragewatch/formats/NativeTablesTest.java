package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.ReferencePoint;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.data.Tables;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NativeTablesTest {

    @ParameterizedTest
    @ValueSource(strings = {"free-2021", "hilborn-2017", "soudijn-2021", "samhouri-2017", "north-sea", "seabirds"})
    void eachStudyIsWrittenAndReadBackEqual(String study) throws IOException {
        Uploads upload = new Uploads();
        try (Stream<Path> folder = Files.list(Uploads.reference("data/" + study + "/input"))) {
            folder.filter(path -> path.toString().endsWith(".csv")).forEach(upload::and);
        }
        Tables tables = upload.tables();

        assertThat(tables.stocks()).isNotEmpty();
        assertThat(Uploads.of(NativeTables.write(tables)).tables()).isEqualTo(tables);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A1", "-A1", "@SUM(A1)", "'=1", "NA", "# one", "a,\"b\"\nc"})
    void awkwardTextStaysTextAndNegativeNumbersStayNumbers(String text) {
        Tables.Builder builder = new Tables.Builder();
        builder.stocks.add(new Stock(text, Map.of("name", text, "latitude", "-33.5")));
        builder.series.add(new Series(text, Metric.SST, text, 2020, new int[] {2000}, new double[] {-1.25}));
        builder.referencePoints.add(new ReferencePoint(text, "Blim", Metric.SSB, 1.234, null));
        Map<String, String> files = NativeTables.write(builder.build());

        assertThat(files).containsOnlyKeys("stocks.csv", "series.csv", "reference-points.csv");
        assertThat(files.get("stocks.csv")).contains(",-33.5\n").doesNotContainPattern("[\n,]\"?[=+@]|[\n,]-A");
        assertThat(files.get("series.csv")).contains(",-1.25,");
        assertThat(Uploads.of(files).tables()).isEqualTo(builder.build());
    }
}
