package org.foragewatch.formats.flr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Unit;
import org.foragewatch.formats.text.Table;
import org.foragewatch.science.data.Metric;

/**
 * An FLQuant: values by age, year, component, season, area and replicate. NaN is missing.
 *
 * @param unit of measurement, from the column "units"; the column "unit" is a component of the stock
 */
record Quant(String unit, Map<Cell, Double> cells, int firstRow) {

    record Cell(String age, int year, String component, String season, String area, String replicate) {}

    /** Each slot's quant, by its name in lower case; a table without slots has one. */
    static Map<String, Quant> read(Table table, Intake intake) {
        int slot = table.column("slot|qname");
        int age = table.column(FlrFormats.AGE);
        int year = table.column("year");
        int component = table.column("unit");
        int season = table.column("season");
        int area = table.column("area");
        int replicate = table.column("iter");
        int data = table.column("data");
        int unit = table.column("units");
        Map<String, Quant> quants = new LinkedHashMap<>();
        table.forEachRow(row -> {
            intake.countPending();
            Cell cell = new Cell(
                    row.text(age),
                    row.year(year),
                    row.text(component),
                    row.text(season),
                    row.text(area),
                    row.text(replicate));
            Double value = row.number(data);
            Double earlier = quants.computeIfAbsent(
                            row.text(slot).toLowerCase(Locale.ROOT),
                            name -> new Quant(knownUnit(row.text(unit)), new LinkedHashMap<>(), row.line()))
                    .cells()
                    .putIfAbsent(cell, value);
            if (earlier != null && !earlier.equals(value) && row.isSound()) {
                row.refuse(data, "differs from an earlier row of the same age, year, unit, season, area and iter");
            }
        });
        return quants;
    }

    /** NaN if missing. A quant of one replicate holds for every replicate. */
    double at(Cell cell) {
        Cell first = new Cell(cell.age(), cell.year(), cell.component(), cell.season(), cell.area(), "1");
        return cells.getOrDefault(cell, cells.getOrDefault(first, Double.NaN));
    }

    boolean hasValues() {
        return cells.values().stream().anyMatch(value -> !value.isNaN());
    }

    Quant map(String newUnit, ToDoubleFunction<Cell> formula) {
        Map<Cell, Double> mapped = new LinkedHashMap<>();
        cells.keySet().forEach(cell -> mapped.put(cell, formula.applyAsDouble(cell)));
        return new Quant(newUnit, mapped, firstRow);
    }

    long replicates() {
        return cells.keySet().stream().map(Cell::replicate).distinct().count();
    }

    boolean hasOneValueInAYear() {
        return cells.keySet().stream()
                        .map(cell -> List.of(cell.year(), cell.replicate()))
                        .distinct()
                        .count()
                == cells.size();
    }

    /** Stores a quant that is itself a metric. Its unit tells FLR's two kinds of harvest apart. */
    void store(String stock, Metric named, Intake intake) {
        boolean harvest = named.quantity() == Metric.Quantity.RATE && unit.matches("f|hr");
        Metric metric = !harvest ? named : unit.equals("f") ? Metric.FISHING_MORTALITY : Metric.EXPLOITATION_RATE;
        String label = !harvest ? unit : unit.equals("f") ? Unit.PER_YEAR : Unit.RATIO;
        if (metric != named) {
            intake.log().converted("a harvest in the unit " + unit + " read as " + metric.label());
        }
        String doubt = (metric == Metric.RECRUITS || metric == Metric.SSB) && hasSeveralFilledSeasons()
                ? "several seasons have values, and the first was read. If each is a separate cohort or spawning, apply seasonSums first"
                : "";
        Totals.of(new Quant(label, cells, firstRow), metric, intake.log()).store(stock, doubt, intake);
    }

    private boolean hasSeveralFilledSeasons() {
        return cells.entrySet().stream()
                .filter(cell -> cell.getValue() > 0)
                .map(Map.Entry::getKey)
                .collect(Collectors.groupingBy(Cell::component, Collectors.mapping(Cell::season, Collectors.toSet())))
                .values()
                .stream()
                .anyMatch(seasons -> seasons.size() > 1);
    }

    /** FLR multiplies units as text, so two unknown ones give "NA NA". */
    private static String knownUnit(String text) {
        return text.matches(".*\\b(?:NA|NC)\\b.*") ? "" : text;
    }
}
