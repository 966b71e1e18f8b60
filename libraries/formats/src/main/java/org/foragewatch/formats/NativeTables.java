package org.foragewatch.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.foragewatch.formats.geo.GeoJsonWriter;
import org.foragewatch.formats.nativetables.NativeFormats;
import org.foragewatch.formats.text.Cells;
import org.foragewatch.formats.text.Decimals;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.data.Tables;
import org.jspecify.annotations.Nullable;

/** Writes a dataset as the files that {@link UploadReader} reads back unchanged. */
public final class NativeTables {

    private static final CSVFormat CSV =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private final Map<String, String> files = new LinkedHashMap<>();

    private NativeTables() {}

    /** The text of each table that has rows, by file name. Text that a spreadsheet would run gets a leading apostrophe. */
    public static Map<String, String> write(Tables tables) {
        NativeTables out = new NativeTables();
        out.stocks(tables.stocks());
        out.csv(
                "series",
                "stock,year,metric,value,unit,assessment_year",
                tables.series().stream().flatMap(NativeTables::rows));
        out.csv(
                "links",
                "predator,prey,role",
                tables.links().stream().map(link -> cells(link.predator(), link.prey(), link.role())));
        out.csv(
                "diets",
                "predator,region,prey,proportion,basis,reference",
                tables.diets().stream()
                        .map(diet -> cells(
                                diet.predator(),
                                diet.region(),
                                diet.prey(),
                                diet.proportion(),
                                diet.basis(),
                                diet.reference())));
        out.csv(
                "life-history",
                "stock,l_inf_cm,k,t0,m,weight_a,weight_b",
                tables.lifeHistories().stream()
                        .map(life -> cells(
                                life.stock(),
                                life.lInfCm(),
                                life.k(),
                                life.t0(),
                                life.m(),
                                life.weightA(),
                                life.weightB())));
        out.csv(
                "age-schedules",
                "stock,age,maturity,selectivity",
                tables.ageSchedules().stream()
                        .map(age -> cells(age.stock(), age.age(), age.maturity(), age.selectivity())));
        out.csv(
                "prey-sizes",
                "stock,predator_name,min_length_cm,max_length_cm,reference",
                tables.preySizes().stream()
                        .map(size -> cells(
                                size.stock(),
                                size.predatorName(),
                                size.minLengthCm(),
                                size.maxLengthCm(),
                                size.reference())));
        out.csv(
                "reference-points",
                "stock,reference_point,metric,value,assessment_year",
                tables.referencePoints().stream()
                        .map(point -> cells(
                                point.stock(), point.name(), point.metric(), point.value(), point.assessmentYear())));
        if (!tables.boundaries().isEmpty()) {
            out.files.put("boundaries.geojson", GeoJsonWriter.write(tables.boundaries()));
        }
        return Collections.unmodifiableMap(out.files);
    }

    private void stocks(List<Stock> stocks) {
        List<String> columns = NativeFormats.STOCK_COLUMNS.stream()
                .filter(column ->
                        stocks.stream().anyMatch(stock -> stock.columns().containsKey(column)))
                .toList();
        String header = Stream.concat(Stream.of("stock"), columns.stream()).collect(Collectors.joining(","));
        csv(
                "stocks",
                header,
                stocks.stream()
                        .map(stock -> cells(Stream.concat(
                                        Stream.of(stock.id()), columns.stream().map(stock::column))
                                .toArray())));
    }

    private static Stream<List<String>> rows(Series series) {
        return IntStream.range(0, series.size())
                .mapToObj(i -> cells(
                        series.stock(),
                        series.years()[i],
                        series.metric(),
                        series.values()[i],
                        series.unit(),
                        series.assessmentYear()));
    }

    private static List<String> cells(@Nullable Object... values) {
        return Arrays.stream(values).map(NativeTables::cell).toList();
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Double number) {
            return Decimals.text(number);
        }
        if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT);
        }
        return value == null ? "" : Cells.escape(value.toString());
    }

    private void csv(String table, String header, Stream<List<String>> rows) {
        StringBuilder text = new StringBuilder(header).append('\n');
        rows.forEach(row -> {
            try {
                CSV.printRecord(text, row.toArray());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        if (text.length() > header.length() + 1) {
            files.put(table + ".csv", text.toString());
        }
    }
}
