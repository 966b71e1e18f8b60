package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.csv.CSVFormat;
import org.assertj.core.api.Assertions;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them give the same series as clean ones. */
class SavedFormsTest {

    private static final List<String> STOCKS = List.of("Sébaste, été", "cod.27.4", "Hering; \"Ostsee\"");
    private static final List<String> ENCODINGS = List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
    private static final List<String> YEAR_FORMS =
            List.of("%d", "%d.0", "%d-07-01", "31/12/%d", "1.1.%d 00:00", "15-Jan-%d");

    @Property(tries = 300, seed = "5")
    void delimitedTextInAnyDialectReadsBackEqual(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<Series> series = series(random);

        assertThat(Uploads.of(pack(text(series, random), random)).tables().series())
                .containsExactlyInAnyOrderElementsOf(series);
    }

    @Property(tries = 30, seed = "5")
    void workbooksAndJsonReadBackEqual(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<Series> series = series(random);

        assertThat(Uploads.of(workbook(series, random)).tables().series()).containsExactlyInAnyOrderElementsOf(series);
        assertThat(Uploads.of(json(series, random)).tables().series()).containsExactlyInAnyOrderElementsOf(series);
    }

    @Property(tries = 400, seed = "5")
    void damagedBytesAreReadOrRefusedButNeverFailOtherwise(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<Series> series = series(random);
        byte[] sound = switch (random.nextInt(3)) {
            case 0 -> workbook(series, random);
            case 1 -> json(series, random);
            default -> pack(text(series, random), random);
        };
        assertSurvives(Uploads.of(damage(sound, random)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ices-sag/xml/san.sa.6-2019.xml",
                "ices-sag/traps/download-extra-field-2022.csv",
                "flr/stk1_ssb.csv",
                "spict/data.txt",
                "stock-synthesis/v3.30.25/ss_summary.sso",
                "boundaries/shape_eco_simplified.shp",
                "sst/oisst-one-day-classic.nc",
                "sst/ersst-v5-monthly-48N-66N.nc"
            })
    void damagedSamplesAreReadOrRefusedButNeverFailOtherwise(String sample) throws IOException {
        byte[] sound = Files.readAllBytes(Uploads.reference("formats/" + sample));
        Random random = new Random(5);
        for (int i = 0; i < 15; i++) {
            assertSurvives(Uploads.of(damage(sound, random))
                    .and("stocks", "stock,latitude,longitude\na,56,2")
                    .with("stock", "a")
                    .with("metric", "ssb"));
        }
    }

    @Property(tries = 50, seed = "5")
    void anArchiveThatIsCutShortIsAlwaysRefused(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] text = text(series(random), random);
        byte[] packed = random.nextBoolean() ? Packing.gzip(text) : Packing.zip(Map.of("a", text));

        assertThat(Uploads.of(Arrays.copyOf(packed, random.nextInt(packed.length)))
                        .rejection()
                        .errors())
                .isNotEmpty();
    }

    @Test
    void aNumberWithTwoReadingsIsRefusedUnlessTheFileOrAnOptionSettlesIt() {
        String text = "stock;year;metric;value\ncod;2000;index;1,234\n";

        assertThat(Uploads.of(text).error().message()).contains("1234 or 1.234", "option decimal");
        assertThat(Uploads.of(text)
                        .with("decimal", "point")
                        .series("cod", Metric.INDEX)
                        .at(2000))
                .isEqualTo(1234);
        assertThat(Uploads.of(text + "cod;2001;index;0,5")
                        .series("cod", Metric.INDEX)
                        .at(2000))
                .isEqualTo(1.234);
        assertThat(Uploads.of(text + "cod;2001;index;1,234,567")
                        .series("cod", Metric.INDEX)
                        .at(2000))
                .isEqualTo(1234);
        assertThat(Uploads.of("stock;year;metric;value;area\ncod;2000;index;1,234;27.4")
                        .error()
                        .column())
                .isEqualTo("value");
        assertThat(Uploads.of("stock,year,metric,value\ncod,2000,index,1.234")
                        .series("cod", Metric.INDEX)
                        .at(2000))
                .isEqualTo(1.234);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stock,year,Catch (kt),notes/cod,2000,1,x/cod,2001,2,||",
                "stock,metric,unit,2000,2001/cod,catch,kt,1,2||",
                "stock,X2000,X2001/cod,1000,2000|metric|catch",
                "year,cod,herring/2000,1000,5/2001,2000,|metric|catch",
                "Year,2000,2001/Catch (kt),1,2|stock|cod",
                "stock year metric value/cod   2000 catch 1000/cod 2001 catch  2000||",
                "stock,year,metric,value/cod,2000,catch,1000/cod,2001,catch,2000//Source: our survey||"
            })
    void wideAndSpacedTablesGiveTheSameSeries(String lines, String option, String value) {
        Uploads upload = Uploads.of(lines.replace('/', '\n'));

        assertThat((option == null ? upload : upload.with(option, value))
                        .series("cod", Metric.CATCH)
                        .byYear())
                .containsExactly(entry(2000, 1000.0), entry(2001, 2000.0));
    }

    private static void assertSurvives(Uploads upload) {
        assertThat(Assertions.catchThrowable(upload::read))
                .matches(thrown -> thrown == null
                        || thrown instanceof RejectedUploadException
                        || thrown instanceof LimitExceededException);
    }

    /** Half the time within the first bytes, where a binary format keeps its structure. */
    private static byte[] damage(byte[] sound, Random random) {
        byte[] bytes = random.nextInt(4) == 0 ? Arrays.copyOf(sound, 1 + random.nextInt(sound.length)) : sound.clone();
        int reach = random.nextBoolean() ? bytes.length : Math.min(bytes.length, 2000);
        for (int hits = 1 + random.nextInt(5); hits > 0; hits--) {
            bytes[random.nextInt(reach)] = (byte) random.nextInt(256);
        }
        return bytes;
    }

    /** Each series starts with a quarter, which has one reading in any dialect. */
    private static List<Series> series(Random random) {
        return STOCKS.stream()
                .map(stock -> {
                    int[] years =
                            IntStream.range(1990, 1992 + random.nextInt(8)).toArray();
                    double[] values = Arrays.stream(years)
                            .mapToDouble(year ->
                                    year == 1990 ? -0.25 : random.nextInt(1 << (1 + random.nextInt(30))) / 1000.0)
                            .toArray();
                    return new Series(stock, Metric.INDEX, "pairs", null, years, values);
                })
                .toList();
    }

    private static List<List<Object>> rows(List<Series> all, IntFunction<Object> year, Function<Double, Object> value) {
        return all.stream()
                .flatMap(series -> series.byYear().entrySet().stream()
                        .map(point -> List.of(
                                series.stock(),
                                year.apply(point.getKey()),
                                "index",
                                value.apply(point.getValue()),
                                series.unit())))
                .toList();
    }

    private static byte[] text(List<Series> series, Random random) {
        char delimiter = ",;\t".charAt(random.nextInt(3));
        DecimalFormatSymbols symbols =
                DecimalFormatSymbols.getInstance(pick(List.of(Locale.US, Locale.GERMANY), random));
        symbols.setGroupingSeparator(pick(List.of(symbols.getGroupingSeparator(), ' ', '\u00A0', '\''), random));
        DecimalFormat numbers = new DecimalFormat(random.nextBoolean() ? "#,##0.###" : "0.###", symbols);
        String years = pick(YEAR_FORMS, random);
        List<List<Object>> rows = new ArrayList<>(rows(series, years::formatted, numbers::format));
        Collections.shuffle(rows, random);
        rows.add(
                0,
                random.nextBoolean()
                        ? List.of("stock", "year", "metric", "value", "unit")
                        : List.of(" Stock", "YEAR ", "Metric", "Value", "Unit"));
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4, -1));
        Collections.shuffle(order, random);
        CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(delimiter).get();
        String ending = pick(List.of("\n", "\r\n", "\r"), random);
        StringBuilder text =
                new StringBuilder(random.nextBoolean() ? "" : "Index by stock, year; draft" + ending + ending);
        for (List<Object> row : rows) {
            text.append(format.format(order.stream()
                            .map(column -> column < 0 ? "" : row.get(column))
                            .toArray()))
                    .append(ending);
            text.append(random.nextInt(8) > 0 ? "" : String.valueOf(delimiter).repeat(random.nextInt(6)) + ending);
        }
        String encoding = pick(ENCODINGS, random);
        return ((encoding.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "") + text)
                .getBytes(Charset.forName(encoding));
    }

    private static byte[] workbook(List<Series> series, Random random) throws IOException {
        List<List<Object>> rows = new ArrayList<>(
                List.of(List.of("Our survey"), List.of(), List.of("Stock", "Year", "Metric", "Value", "Unit")));
        rows.addAll(
                rows(series, random.nextBoolean() ? year -> year : year -> LocalDate.of(year, 6, 30), value -> value));
        return Packing.workbook(new TreeMap<>(Map.of("About", List.of(List.of("Compiled in spring")), "Data", rows)));
    }

    private static byte[] json(List<Series> series, Random random) {
        List<Map<String, Object>> rows = rows(series, year -> year, value -> value).stream()
                .<Map<String, Object>>map(row -> new TreeMap<>(Map.of(
                        "stock",
                        row.get(0),
                        "year",
                        row.get(1),
                        "metric",
                        row.get(2),
                        "value",
                        row.get(3),
                        "unit",
                        row.get(4))))
                .toList();
        return pick(
                        List.of(
                                Json.write(rows),
                                Json.write(Map.of("series", rows)),
                                rows.stream().map(Json::write).collect(Collectors.joining("\n"))),
                        random)
                .getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] pack(byte[] bytes, Random random) throws IOException {
        return pick(
                List.of(
                        bytes,
                        bytes,
                        Packing.gzip(bytes),
                        Packing.zip(Map.of("data/series.csv", bytes, "__MACOSX/._series.csv", new byte[4]))),
                random);
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
