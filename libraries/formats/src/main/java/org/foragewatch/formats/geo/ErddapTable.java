package org.foragewatch.formats.geo;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.netcdf.Variable;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Row;
import org.foragewatch.formats.text.Table;

/** A grid as ERDDAP writes it in CSV: a row for each time and cell, with units in the second row or in brackets. */
record ErddapTable(Temperatures temperatures) implements TableFormat {

    private static final String TIME = "time|time (UTC)";
    private static final String DEPTH = "zlev|depth|altitude|zlev (m)|depth (m)|altitude (m)";
    private static final String LATITUDE = "latitude|lat|latitude (degrees_north)";
    private static final String LONGITUDE = "longitude|lon|longitude (degrees_east)";
    private static final Pattern HEADING = Pattern.compile("(.*?)(?: *\\((.*)\\))?", Pattern.DOTALL);
    private static final Pattern INSTANT =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d):(\\d\\d)(?::[\\d.]+)? ?(?:Z|UTC)?)?");

    /** R's users often drop the rows of land, but a table with far more gaps than values is of scattered points. */
    private static final int MOST_CELLS_PER_ROW = 10;

    @Override
    public String name() {
        return "sst/erddap-csv";
    }

    @Override
    public List<String> required(Options options) {
        return List.of(TIME, LATITUDE, LONGITUDE);
    }

    @Override
    public boolean accepts(Header header, Options options) {
        return !header.has("stock") && !candidates(header, options).isEmpty();
    }

    @Override
    public void read(Table table, Intake intake) {
        Header header = table.header();
        int column = table.use(candidates(header, intake.options()).get(0));
        int time = table.column(TIME);
        List<Dimension> dimensions = new ArrayList<>(List.of(
                new Dimension("time", time, "days since 1970-01-01"),
                new Dimension("latitude", table.column(LATITUDE), "degrees_north"),
                new Dimension("longitude", table.column(LONGITUDE), "degrees_east")));
        if (header.has(DEPTH)) {
            dimensions.add(new Dimension("depth", table.column(DEPTH), "m"));
        }
        Map<String, String> attributes = new HashMap<>(Map.of("units", part(header.name(column), 2)));
        DoubleStream.Builder values = DoubleStream.builder();
        IntStream.Builder lines = IntStream.builder();
        table.forEachRow(row -> {
            if (row.text(time).equals("UTC")) {
                attributes.put("units", row.text(column));
                return;
            }
            intake.countPending();
            dimensions.forEach(dimension -> dimension.add(row));
            values.add(row.text(column).equals("NaN") ? Double.NaN : row.number(column));
            lines.add(row.line());
        });
        if (dimensions.stream().anyMatch(dimension -> dimension.positions.containsKey(Double.NaN))) {
            return;
        }
        int[] shape =
                dimensions.stream().mapToInt(axis -> axis.positions.size()).toArray();
        double[] grid = lay(values.build().toArray(), lines.build().toArray(), dimensions, shape);
        List<Variable> variables = new ArrayList<>();
        dimensions.forEach(dimension -> variables.add(dimension.variable()));
        variables.add(new Variable(
                part(header.name(column), 1),
                dimensions.stream().map(dimension -> dimension.name).toList(),
                shape,
                Float.BYTES,
                attributes,
                index -> grid[(int) Variable.offset(index, shape, 0)]));
        temperatures.add(new TemperatureGrid(variables, intake), intake);
    }

    @Override
    public void finish() {
        temperatures.store();
    }

    private static double[] lay(double[] values, int[] lines, List<Dimension> dimensions, int[] shape) {
        double cells = Arrays.stream(shape).asDoubleStream().reduce(1, (product, length) -> product * length);
        if (cells > (double) MOST_CELLS_PER_ROW * values.length) {
            throw new BadFileException(
                    "The rows lie at scattered points, and form no grid. The options map and combine can average them by year");
        }
        double[] grid = new double[(int) cells];
        Arrays.fill(grid, Double.NaN);
        int[][] positions =
                dimensions.stream().map(axis -> axis.ofRows.build().toArray()).toArray(int[][]::new);
        for (int row = 0; row < values.length; row++) {
            int cell = 0;
            for (int axis = 0; axis < shape.length; axis++) {
                cell = cell * shape[axis] + positions[axis][row];
            }
            if (!Double.isNaN(grid[cell]) && grid[cell] != values[row]) {
                throw new BadFileException(lines[row], null, "An earlier row has another value at this time and place");
            }
            grid[cell] = values[row];
        }
        return grid;
    }

    /** The column that the user named, or else those of temperatures before those of anomalies. */
    private static List<Integer> candidates(Header header, Options options) {
        return header.named()
                .boxed()
                .filter(column -> options.column().isEmpty()
                        ? TemperatureVariable.isKnown(part(header.name(column), 1))
                        : part(header.name(column), 1).equalsIgnoreCase(options.column()))
                .sorted(Comparator.comparing(column -> TemperatureVariable.isAnomaly(header.name(column))))
                .toList();
    }

    /** A heading's name (1) or unit (2). */
    private static String part(String heading, int group) {
        Matcher parts = HEADING.matcher(heading);
        return parts.matches() && parts.group(group) != null ? parts.group(group) : "";
    }

    /** One coordinate's values in the order of their first rows, and each row's position among them. */
    private static final class Dimension {
        private final String name;
        private final int column;
        private final String unit;
        private final Map<Double, Integer> positions = new LinkedHashMap<>();
        private final Map<String, Integer> byText = new HashMap<>();
        private final IntStream.Builder ofRows = IntStream.builder();

        Dimension(String name, int column, String unit) {
            this.name = name;
            this.column = column;
            this.unit = unit;
        }

        void add(Row row) {
            ofRows.add(byText.computeIfAbsent(
                    row.text(column), text -> positions.computeIfAbsent(value(row), absent -> positions.size())));
        }

        Variable variable() {
            double[] values =
                    positions.keySet().stream().mapToDouble(Double::doubleValue).toArray();
            return new Variable(
                    name,
                    List.of(name),
                    new int[] {values.length},
                    Double.BYTES,
                    Map.of("units", unit),
                    at -> values[at[0]]);
        }

        /** NaN after an error. */
        private double value(Row row) {
            if (!name.equals("time")) {
                return row.number(column, Double::isFinite, "a number");
            }
            double days = days(row.text(column));
            if (Double.isNaN(days)) {
                row.refuse(column, "is not a time in UTC such as 2000-01-15T12:00:00Z");
            }
            return days;
        }

        private static double days(String text) {
            Matcher instant = INSTANT.matcher(text);
            if (!instant.matches()) {
                return Double.NaN;
            }
            double hours = instant.group(2) == null
                    ? 0
                    : Integer.parseInt(instant.group(2)) + Integer.parseInt(instant.group(3)) / 60.0;
            try {
                return LocalDate.parse(instant.group(1)).toEpochDay() + hours / 24;
            } catch (DateTimeException noSuchDay) {
                return Double.NaN;
            }
        }
    }
}
