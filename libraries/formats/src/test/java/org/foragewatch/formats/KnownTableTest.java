package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;

/** A known table, written under random headings, units and layouts, reads back equal or is refused for a cause. */
class KnownTableTest {

    private static final List<Integer> YEARS = List.of(2010, 2011, 2012, 2013);

    /** Spellings of units, with the power of ten that each is of the stored unit. */
    private static final Map<String, Integer> MASSES = new TreeMap<>(Map.of(
            "t",
            0,
            "tonnes",
            0,
            "Metric Tons",
            0,
            "kt",
            3,
            "1000 t",
            3,
            "'000 t",
            3,
            "thousand tonnes",
            3,
            "kg",
            -3,
            "10^3 t",
            3,
            "million kg",
            3));

    private static final Map<String, Integer> COUNTS = new TreeMap<>(
            Map.of("individuals", 0, "thousands", 3, "1000s", 3, "x1000", 3, "millions", 6, "10^6", 6, "billions", 9));
    private static final Map<String, Integer> FRACTIONS = new TreeMap<>(Map.of("ratio", 0, "%", -2, "percent", -2));

    private record Quantity(Metric metric, String stored, Map<String, Integer> units, List<String> names) {}

    private static final List<Quantity> QUANTITIES = List.of(
            new Quantity(Metric.SSB, "t", MASSES, List.of("SSB", "ssb", "Spawning biomass", "SpawnBio")),
            new Quantity(Metric.BIOMASS, "t", MASSES, List.of("TSB", "TB", "Total biomass", "Biomass 3+")),
            new Quantity(Metric.CATCH, "t", MASSES, List.of("Catch", "Landings", "Yield", "CATCHES")),
            new Quantity(
                    Metric.RECRUITS,
                    "individuals",
                    COUNTS,
                    List.of("Rec", "R(age 1)", "Recruits age 0", "Recruitment")),
            new Quantity(Metric.EXPLOITATION_RATE, "ratio", FRACTIONS, List.of("Harvest rate", "exploitation_rate")));

    private enum Layout {
        UNIT_IN_HEADING,
        UNITS_ROW,
        LONG,
        ACROSS,
        MAPPED_IN_PARTS
    }

    /** One series as it is known, and as it is written. */
    private record Column(Series known, String name, String unit, List<BigDecimal> written) {}

    @Property(tries = 400, seed = "15")
    void everyLayoutReadsBackEqual(@ForAll long seed) {
        Random random = new Random(seed);
        List<Column> columns = columns(random, false);

        assertThat(write(columns, random).tables().series())
                .containsExactlyInAnyOrderElementsOf(
                        columns.stream().map(Column::known).toList());
    }

    @Property(tries = 300, seed = "15")
    void anObscureHeadingIsNamedAndNeverGivesAnotherValue(@ForAll long seed) {
        Random random = new Random(seed);
        List<Column> columns = columns(random, true);
        try {
            Reading reading = write(columns, random).read();
            List<Series> read = reading.upload().tables().series();

            assertThat(read).isSubsetOf(columns.stream().map(Column::known).toList());
            columns.stream()
                    .filter(column -> !read.contains(column.known()))
                    .forEach(column -> assertThat(reading.warnings())
                            .anyMatch(warning -> warning.message().contains(column.name())));
        } catch (RejectedUploadException refusal) {
            assertThat(refusal.errors())
                    .allSatisfy(error -> assertThat(error.message())
                            .containsAnyOf("is not one of", "option map", "option column", "option metric"));
        }
    }

    private static List<Column> columns(Random random, boolean obscure) {
        List<Quantity> quantities = new ArrayList<>(QUANTITIES);
        Collections.shuffle(quantities, random);
        List<Column> columns = new ArrayList<>();
        for (Quantity quantity : quantities.subList(0, 1 + random.nextInt(quantities.size()))) {
            String unit = pick(List.copyOf(quantity.units().keySet()), random);
            int decimals = quantity.metric().isAmount() ? 1 : 7;
            List<BigDecimal> values = YEARS.stream()
                    .map(year -> BigDecimal.valueOf(1 + random.nextInt(1_000_000), decimals))
                    .toList();
            Series known = new Series(
                    "cod",
                    quantity.metric(),
                    quantity.stored(),
                    null,
                    YEARS.stream().mapToInt(Integer::intValue).toArray(),
                    values.stream().mapToDouble(BigDecimal::doubleValue).toArray());
            String name = pick(quantity.names(), random)
                    + (obscure && random.nextBoolean() ? pick(List.of("_base", " run2", ".final"), random) : "");
            int power = quantity.units().getOrDefault(unit, 0);
            columns.add(new Column(
                    known,
                    name,
                    unit,
                    values.stream().map(value -> value.movePointLeft(power)).toList()));
        }
        return columns;
    }

    private static Uploads write(List<Column> columns, Random random) {
        Layout layout = pick(List.of(Layout.values()), random);
        List<String> years = years(random);
        List<List<String>> rows = switch (layout) {
            case UNIT_IN_HEADING, UNITS_ROW -> down(columns, years, layout == Layout.UNITS_ROW, random);
            case LONG -> lengthwise(List.of("Year", "Metric", "Value", "Unit"), columns, years, 1);
            case MAPPED_IN_PARTS -> lengthwise(List.of("When", "What", "How much", "In"), columns, years, 2);
            case ACROSS -> across(columns, years);
        };
        String delimiter = pick(List.of(",", ";", "\t"), random);
        Uploads upload = Uploads.of(
                        rows.stream().map(row -> String.join(delimiter, row)).collect(Collectors.joining("\n")))
                .with("stock", "cod")
                .with("decimal", "point");
        return layout == Layout.MAPPED_IN_PARTS
                ? upload.with("map", "year=When;metric=What;value=How much;unit=In")
                        .with("combine", "sum")
                : upload;
    }

    private static List<String> years(Random random) {
        String form = pick(List.of("%d", "%d-%3$d", "%d/%d", "%d-07-01"), random);
        return YEARS.stream()
                .map(year -> String.format(Locale.ROOT, form, year, year + 1, (year + 1) % 100))
                .toList();
    }

    private static List<List<String>> down(List<Column> columns, List<String> years, boolean unitsRow, Random random) {
        List<List<String>> byColumn = new ArrayList<>();
        byColumn.add(cells(pick(List.of("Year", "", "Yr", "Season"), random), "", years.stream()));
        for (Column column : columns) {
            String heading = String.format(
                    pick(List.of("%s (%s)", "%s [%s]", "%s_%s", "%s in %s"), random), column.name(), column.unit());
            String unit = random.nextBoolean() ? column.unit() : "(" + column.unit() + ")";
            byColumn.add(cells(
                    unitsRow ? column.name() : heading,
                    unit,
                    column.written().stream().map(BigDecimal::toPlainString)));
            if (random.nextBoolean()) {
                String bound = pick(List.of("Low", "High", column.name() + "_lo", column.name() + " (upper)"), random);
                byColumn.add(
                        byColumn.size() - random.nextInt(2),
                        cells(bound, "", years.stream().map(year -> "0.5")));
            }
        }
        return IntStream.range(0, 2 + years.size())
                .filter(row -> unitsRow || row != 1)
                .mapToObj(
                        row -> byColumn.stream().map(column -> column.get(row)).toList())
                .toList();
    }

    private static List<List<String>> lengthwise(
            List<String> header, List<Column> columns, List<String> years, int parts) {
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (Column column : columns) {
            for (int i = 0; i < years.size(); i++) {
                String part = column.written()
                        .get(i)
                        .divide(BigDecimal.valueOf(parts))
                        .toPlainString();
                rows.addAll(Collections.nCopies(parts, List.of(years.get(i), column.name(), part, column.unit())));
            }
        }
        return rows;
    }

    private static List<List<String>> across(List<Column> columns, List<String> years) {
        return Stream.concat(
                        Stream.of(cells("metric", "unit", years.stream())),
                        columns.stream()
                                .map(column -> cells(
                                        column.name(),
                                        column.unit(),
                                        column.written().stream().map(BigDecimal::toPlainString))))
                .toList();
    }

    private static List<String> cells(String first, String second, Stream<String> rest) {
        return Stream.concat(Stream.of(first, second), rest).toList();
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
