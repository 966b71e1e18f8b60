package org.foragewatch.formats.free;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.SeriesSink;
import org.foragewatch.formats.intake.Unit;
import org.foragewatch.formats.text.Decimals;
import org.foragewatch.formats.text.Row;
import org.foragewatch.formats.text.Table;
import org.foragewatch.science.data.CuratedLink;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;

/**
 * The table of predators beside their prey. Its prey columns are sums over stocks, so each predator gets prey of its
 * own: one that is the primary prey, and one that is the rest of the composite.
 */
final class LinkedTable {

    private static final List<String> LAGS = List.of("", "_lag1", "_lag2");

    private final Table table;
    private final Intake intake;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<SeriesSink, Set<Integer>> stated = new HashMap<>();
    private final List<Implied> implied = new ArrayList<>();

    /** A value that a row gives for another year than its own. It fills that year if no row states it. */
    private record Implied(SeriesSink series, int year, double value, int row) {}

    private LinkedTable(Table table, Intake intake) {
        this.table = table;
        this.intake = intake;
    }

    static void read(Table table, Intake intake) {
        LinkedTable reader = new LinkedTable(table, intake);
        table.forEachRow(reader::add);
        for (Implied value : reader.implied) {
            if (!reader.years(value.series()).contains(value.year())) {
                reader.state(value.series(), value.year(), value.value(), value.row());
            }
        }
        intake.log().converted("the size after each predator's last year recovered as tb + sp - catch");
        intake.log()
                .converted(
                        "prey1_b stored as each predator's primary prey and prey_b - prey1_b as its other prey, with earlier years from the lagged columns");
    }

    private void add(Row row) {
        String predator = intake.id(row.requiredText(column("stockid")));
        int year = row.year(column("year"));
        if (!row.isSound()) {
            return;
        }
        intake.describe(predator, "name", text(row, "stocklong"));
        String unit = text(row, "tb_units");
        Metric metric = Unit.isMass(unit)
                ? Metric.BIOMASS
                : unit.matches("(?i).*(?:index|relative).*") ? Metric.INDEX : Metric.ABUNDANCE;
        SeriesSink sizes = intake.series(predator, metric, unit, null, "tb");
        double size = number(row, "tb");
        double caught = number(row, "catch");
        state(sizes, year, size, row.line());
        implied.add(new Implied(
                sizes, year + 1, Decimals.sum(Decimals.sum(size, number(row, "sp")), -caught), row.line()));

        if (caught == 0 && metric != Metric.BIOMASS) {
            intake.log().skipped("the catch of " + predator, "a catch of 0 stands for a predator that is not fished");
        } else {
            intake.series(predator, Metric.CATCH, text(row, "catch_units"), null, "catch")
                    .add(year, caught, row.line());
        }
        intake.series(predator, Metric.SST, "degC", null, "sst_c").add(year, number(row, "sst_c"), row.line());
        addPrey(row, predator, year);
    }

    private void addPrey(Row row, String predator, int year) {
        SeriesSink primary =
                prey(row, predator, Role.PRIMARY, "prey1", named(text(row, "prey1"), stocks(row, "prey1")));
        List<String> others = new ArrayList<>(stocks(row, "prey"));
        others.removeAll(stocks(row, "prey1"));
        boolean hasOthers = !others.isEmpty() || number(row, "prey_b") > number(row, "prey1_b");
        SeriesSink rest = hasOthers ? prey(row, predator, Role.SECONDARY, "prey", named("Other prey", others)) : null;
        for (int lag = 0; lag < LAGS.size(); lag++) {
            double first = number(row, "prey1" + LAGS.get(lag) + "_b");
            double all = number(row, "prey" + LAGS.get(lag) + "_b");
            addLagged(primary, year, lag, first, row);
            if (rest != null) {
                addLagged(rest, year, lag, Decimals.sum(all, -first), row);
            }
        }
    }

    private void addLagged(SeriesSink series, int year, int lag, double value, Row row) {
        if (lag == 0) {
            state(series, year, value, row.line());
        } else {
            implied.add(new Implied(series, year - lag, value, row.line()));
        }
    }

    private SeriesSink prey(Row row, String predator, Role role, String prefix, String name) {
        String id = intake.id(predator + (role == Role.PRIMARY ? " primary prey" : " other prey"));
        intake.addOnce(tables -> tables.links, new CuratedLink(predator, id, role), predator, id);
        intake.describe(id, "name", name);
        String unit = text(row, prefix + "_bunits");
        Metric mass = text(row, prefix + "_btype").equalsIgnoreCase("ssb") ? Metric.SSB : Metric.BIOMASS;
        return intake.series(id, unit.isEmpty() || Unit.isMass(unit) ? mass : Metric.INDEX, unit, null, prefix + "_b");
    }

    private void state(SeriesSink series, int year, double value, int row) {
        if (!Double.isNaN(value)) {
            series.add(year, value, row);
            years(series).add(year);
        }
    }

    private Set<Integer> years(SeriesSink series) {
        return stated.computeIfAbsent(series, absent -> new HashSet<>());
    }

    private List<String> stocks(Row row, String prefix) {
        return Arrays.stream(text(row, prefix + "_stocks").split(","))
                .map(String::strip)
                .filter(id -> !id.isEmpty())
                .toList();
    }

    private static String named(String name, List<String> stocks) {
        return stocks.isEmpty() ? name : name + ": " + String.join(" + ", stocks);
    }

    private String text(Row row, String name) {
        return row.text(column(name));
    }

    private double number(Row row, String name) {
        return row.number(column(name));
    }

    private int column(String name) {
        return columns.computeIfAbsent(name, table::column);
    }
}
