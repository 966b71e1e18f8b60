package org.foragewatch.formats.ram;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Table;
import org.foragewatch.science.data.Stock;

/** {@code timeseries_units_views}: the units of the wide view's columns, with a row for each stock. */
final class UnitsView implements TableFormat {

    private static final Pattern UNIT = Pattern.compile("MT|E\\d\\d\\w*|relative|ratio|1/\\w+");

    private final Map<List<String>, String> units = new HashMap<>();

    @Override
    public String name() {
        return "ram-legacy/units-view";
    }

    @Override
    public List<String> required(Options options) {
        return List.of("stockid", String.join("|", SeriesCode.QUANTITIES));
    }

    /** Other views have the same headings over ids and sources. */
    @Override
    public boolean accepts(Header header, Options options) {
        return !header.has("year|tsyear")
                && header.below().stream()
                        .flatMap(line -> Arrays.stream(line.cells()))
                        .anyMatch(UNIT.asMatchPredicate());
    }

    @Override
    public void read(Table table, Intake intake) {
        int stock = table.column("stockid");
        int assessment = table.column("assessid");
        Map<String, Integer> quantities = ValuesView.quantities(table);
        table.forEachRow(row -> quantities.forEach((quantity, column) -> {
            units.put(List.of(Stock.key(row.text(stock)), row.text(assessment), quantity), row.text(column));
            units.putIfAbsent(List.of(Stock.key(row.text(stock)), "", quantity), row.text(column));
        }));
        intake.log().skipped("the units as such", "they apply to timeseries_values_views in the same upload");
    }

    /** Empty if unknown. */
    String unit(String stock, String assessment, String quantity) {
        return units.getOrDefault(
                List.of(Stock.key(stock), assessment, quantity),
                units.getOrDefault(List.of(Stock.key(stock), "", quantity), ""));
    }
}
