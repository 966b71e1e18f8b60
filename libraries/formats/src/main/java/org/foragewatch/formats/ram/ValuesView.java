package org.foragewatch.formats.ram;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Table;

/** {@code timeseries_values_views}, and extracts like it: a column for each quantity, without units. */
final class ValuesView implements TableFormat {

    private final UnitsView units;
    private final Assessments assessments;

    ValuesView(UnitsView units, Set<String> stocksRead) {
        this.units = units;
        assessments = new Assessments(stocksRead);
    }

    @Override
    public String name() {
        return "ram-legacy/values-view";
    }

    @Override
    public List<String> required(Options options) {
        return List.of("stockid", "year|tsyear", String.join("|", SeriesCode.QUANTITIES));
    }

    /** The table of Free et al. has these headings too, but its {@code tb} may count birds. */
    @Override
    public boolean accepts(Header header, Options options) {
        return !header.has("tb_units|prey1_b");
    }

    @Override
    public void read(Table table, Intake intake) {
        Assessments.Columns columns = Assessments.Columns.of(table);
        Map<String, Integer> quantities = quantities(table);
        table.forEachRow(row -> quantities.forEach((quantity, column) -> {
            if (!row.isMissing(column)) {
                String unit = units.unit(row.text(columns.stock()), row.text(columns.assessment()), quantity);
                assessments.add(row, columns, unit.isEmpty() ? quantity : quantity + "-" + unit, column, intake);
            }
        }));
    }

    @Override
    public void afterItsFiles() {
        assessments.store();
    }

    static Map<String, Integer> quantities(Table table) {
        Map<String, Integer> quantities = new LinkedHashMap<>();
        SeriesCode.QUANTITIES.stream()
                .filter(table.header()::has)
                .forEach(name -> quantities.put(name, table.column(name)));
        return quantities;
    }
}
