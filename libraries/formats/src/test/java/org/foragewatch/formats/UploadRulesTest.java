package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.ledger.Upload;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.data.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UploadRulesTest {

    private static final String HEADER = "stock,year,metric,value,unit,assessment_year\n";

    @Test
    void idsAreMatchedWithoutRegardToCaseAndMissingYearsAreAbsent() {
        Tables tables = Uploads.of(
                        HEADER + "Cod,2001,ssb,2,t,\n COD ,2000,ssb,1,t,\ncod,2002,ssb,NA,t,\ncod,2003,ssb,,t,")
                .tables();

        assertThat(tables.series())
                .containsExactly(new Series("Cod", Metric.SSB, "t", null, new int[] {2000, 2001}, new double[] {1, 2}));
    }

    @Test
    void theHighestAssessmentWinsWholeUnlessTheOptionPicksAnother() {
        String text = HEADER + "cod,1999,ssb,5,t,2020\ncod,2000,ssb,1,t,2020\ncod,2000,ssb,2,t,2021";

        assertThat(Uploads.of(text).series("cod", Metric.SSB).byYear()).containsExactly(entry(2000, 2.0));
        assertThat(Uploads.of(text).skipped()).contains("cod ssb assessed in 2020");
        assertThat(Uploads.of(text)
                        .with("assessment_year", "2020")
                        .series("cod", Metric.SSB)
                        .values())
                .containsExactly(5, 1);
        assertThat(Uploads.of(text).with("assessment_year", "2019").error().message())
                .contains("asks for 2019");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "catch|1.1|kt|1100|t",
                "catch|1100300|kg|1100.3|t",
                "ssb|1|lbs x 1000000|453.59237|t",
                "ssb|2|Thousand  Metric Tons|2000|t",
                "ssb|2|E03MT|2000|t",
                "ssb|2|10³ t|2000|t",
                "ssb|2|'000 t|2000|t",
                "recruits|1.001|thousands|1001|individuals",
                "recruits|2|Million Recuits|2e6|individuals",
                "recruits|2|Number x 1,000|2000|individuals",
                "exploitation_rate|8.6|%|0.086|ratio",
                "exploitation_rate|0.3|fraction|0.3|ratio",
                "abundance|2|pairs|2|pairs",
                "ssb|2|Million Eggs|2|Million Eggs",
                "ssb|2|tons|2|tons",
                "index|2|kg / tow|2|kg / tow",
                "ssb|2|lbs x 1000001|2|lbs x 1000001",
                "index|2|%|2|%"
            },
            quoteCharacter = '"')
    void unitsAreConvertedExactlyOrKeptAsLabels(String metric, String value, String unit, double stored, String label) {
        Series series = Uploads.of(HEADER + "cod,2000," + metric + "," + value + ",\"" + unit + "\",")
                .tables()
                .series()
                .get(0);

        assertThat(series.values()).containsExactly(stored);
        assertThat(series.unit()).isEqualTo(label);
    }

    @Test
    void aMassWithoutAUnitIsTonnesWithAWarning() {
        String text = "stock,year,metric,value,checked by\ncod,2000,catch,5,x";
        Reading reading = Uploads.of(text).read();

        assertThat(reading.warnings()).extracting(DataWarning::check).containsExactly("unit-assumed");
        assertThat(reading.files().get(0))
                .extracting(FileReport::format, FileReport::units, FileReport::ignoredColumns, FileReport::firstYear)
                .containsExactly("native/series", List.of("t"), List.of("checked by"), 2000);
        assertThat(Uploads.of(text)
                        .with("unit", "kt")
                        .series("cod", Metric.CATCH)
                        .values())
                .containsExactly(5000);
    }

    @Test
    void everyErrorOfEveryFileIsListedWithItsRowAndColumn() {
        RejectedUploadException rejection = Uploads.of(
                        "Title\n\n" + HEADER
                                + "\"a\nb\",20x0,ssb,1,t,\ncod,2000,size,1,t,\ncod,2000,ssb,-1,t,\ncod,2001,ssb,NaN,t,\ncod,2002,ssb,1,t,\ncod,2002,ssb,2,t,")
                .and("links", "predator,prey\ncod,COD")
                .rejection();

        assertThat(rejection.errors())
                .extracting(InputError::file, InputError::row, InputError::column)
                .containsExactlyInAnyOrder(
                        tuple("file", 4, "year"),
                        tuple("file", 6, "metric"),
                        tuple("file", 7, "value"),
                        tuple("file", 8, "value"),
                        tuple("file", 10, "value"),
                        tuple("links", 2, "prey"));
        assertThat(rejection.truncated()).isFalse();
    }

    @Test
    void errorsStopAtOneHundred() {
        RejectedUploadException rejection =
                Uploads.of(HEADER + "cod,2000,ssb,x,t,\n".repeat(150)).rejection();

        assertThat(rejection.errors()).hasSize(100);
        assertThat(rejection.truncated()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "stock,latitude/cod,91|latitude|from -90 to 90",
                "stock,synthetic/cod,perhaps|synthetic|true or false",
                "stock,name/cod,a/COD,b|name|earlier row",
                "predator,region,prey,proportion/a,b,c,1.2|proportion|from 0 to 1",
                "predator,prey,role/a,b,main|role|primary, secondary",
                "predator,prey,proportion/a,b,0.5|region|native/diets",
                "stock,l_inf_cm,k,t0,m,weight_a,weight_b/a,30,0,-1,0.2,1e-6,3|k|more than 0",
                "stock,age,maturity,selectivity/a,1.5,0,1|age|whole number",
                "stock,predator_name,min_length_cm,max_length_cm/a,b,9,3|max_length_cm|less than",
                "stock,predator_name,min_length_cm,reference/a,b,9,c|max_length_cm|native/prey-sizes",
                "stock,year,metric,amount/cod,2000,ssb,1|value|native/series",
                "stock,year,metric,value,Value/cod,2000,ssb,1,2|value|Two columns",
                "stock,year,metric,value,unit/cod,2000,ssb,1,234,|unit|quotation marks",
                "stock,year,metric,value/cod,2000,ssb,1,234||5 cells",
                "stock,year,metric,value/cod,2000,ssb|value|ends before",
                "stock,year,metric,value/\"cod,2000,ssb,1||never closes",
                "stock,year,metric,value,unit/a,2000,ssb,1,t/a,2001,ssb,1,eggs|unit|one unit",
                "stock,year,metric,value||nothing to store",
                "{\"lag\": 99}|lag|lag",
                "{\"lags\": 1}|lags|lags",
                "{\"lag\": 1||not valid JSON"
            })
    void aFaultNamesItsColumnAndCause(String lines, String column, String cause) {
        InputError error = Uploads.of(lines.replace('/', '\n')).error();

        assertThat(error.column()).isEqualTo(column);
        assertThat(error.message()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "mode,merge",
        "metric,size",
        "assessment_year,soon",
        "decimal,dash",
        "encoding,runes",
        "format,dbase",
        "sheet,1"
    })
    void anUnknownOrInvalidOptionIsAnError(String name, String value) {
        assertThat(Uploads.of(HEADER + "cod,2000,ssb,1,t,")
                        .with(name, value)
                        .error()
                        .column())
                .isEqualTo(name);
    }

    @Test
    void stocksHoldOnlyTheColumnsGivenWithPlainDecimals() {
        assertThat(Uploads.of("Stock;Name;Latitude;Longitude;Synthetic\ncod;;56,50;358;TRUE")
                        .tables()
                        .stocks())
                .containsExactly(new Stock(
                        "cod", Map.of("name", "", "latitude", "56.5", "longitude", "-2", "synthetic", "true")));
    }

    @Test
    void settingsAreRecognisedByContentAndFilesThatAreNotDataAreNamed() {
        Reading reading = Uploads.of("{\"lag\": 1}")
                .and("README.md", "# Notes")
                .and("findings/a.csv", "x,y")
                .with("mode", "append")
                .read();

        assertThat(reading.upload())
                .isEqualTo(new Upload(
                        Tables.EMPTY, Upload.Mode.APPEND, Json.object().put("lag", 1)));
        assertThat(reading.files())
                .extracting(FileReport::file, FileReport::format)
                .containsExactlyInAnyOrder(
                        tuple("file", "native/settings"), tuple("README.md", "none"), tuple("findings/a.csv", "none"));
    }

    @Test
    void limitsHoldAlsoAfterUnpacking() throws IOException {
        byte[] bytes = (HEADER + "cod,2000,ssb,1,t,\n".repeat(1000)).getBytes(StandardCharsets.UTF_8);
        for (byte[] form : List.of(bytes, Packing.gzip(bytes), Packing.zip(Map.of("a", Packing.gzip(bytes))))) {
            assertThatThrownBy(() -> Uploads.of(form).limitedTo(5000, 5000).read())
                    .isInstanceOf(LimitExceededException.class)
                    .hasMessageContaining("5000 bytes");
            assertThatThrownBy(() -> Uploads.of(form).limitedTo(50_000, 999).read())
                    .isInstanceOf(LimitExceededException.class)
                    .hasMessageContaining("999 rows");
        }
    }

    @Test
    void anArchivesPathsAreOnlyNames(@TempDir Path folder) throws IOException {
        String name = "../.." + folder.resolve("series.csv");
        byte[] zip = Packing.zip(Map.of(name, (HEADER + "cod,2000,ssb,1,t,").getBytes(StandardCharsets.UTF_8)));

        assertThat(Uploads.of(zip).report().file()).isEqualTo("file/" + name);
        assertThat(folder).isEmptyDirectory();
    }
}
