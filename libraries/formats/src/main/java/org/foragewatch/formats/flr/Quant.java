package org.foragewatch.formats.flr;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Values;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.text.DecimalMark;
import org.foragewatch.formats.text.Decimals;
import org.foragewatch.formats.text.Table;
import org.foragewatch.science.data.Metric;

/**
 * An FLQuant: values by age, year, component, season, area and replicate. NaN is missing.
 *
 * @param unit of measurement, from the column "units"; the column "unit" is a component of the stock
 */
record Quant(String unit, Map<Cell, Double> cells, int firstRow) {

    record Cell(String age, int year, String component, String season, String area, String replicate) {}

    /** Each slot's quant; a table without slots has one. */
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
                            row.text(slot), name -> new Quant(row.text(unit), new LinkedHashMap<>(), row.line()))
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

    /** Sums each replicate's cells, then takes the median replicate. One missing cell makes its year missing. */
    Values yearly(Metric metric, Intake intake) {
        String youngest = first(Cell::age);
        String firstSeason = first(Cell::season);
        SortedMap<Integer, Map<String, Double>> sums = new TreeMap<>();
        cells.forEach((cell, value) -> {
            boolean flow = metric == Metric.CATCH || !metric.isAmount();
            if ((metric != Metric.RECRUITS || cell.age().equals(youngest))
                    && (flow || cell.season().equals(firstSeason))) {
                sums.computeIfAbsent(cell.year(), year -> new HashMap<>())
                        .merge(cell.replicate(), value, (sum, more) -> {
                            if (!metric.isAmount()) {
                                throw new BadFileException("A year has several ages, units, seasons or areas, and "
                                        + metric.label() + " cannot be added up. Reduce it in FLR first, as fbar does");
                            }
                            intake.log()
                                    .converted(metric.label() + ": added up over ages, units and areas"
                                            + (flow ? ", and over seasons" : ""));
                            return Decimals.sum(sum, more);
                        });
            }
        });
        Values values = intake.pending();
        sums.forEach((year, replicates) -> {
            if (replicates.size() > 1) {
                intake.log().converted("the median of the replicates (iter) taken in each year");
            }
            values.add(
                    year,
                    new Median()
                            .evaluate(replicates.values().stream()
                                    .mapToDouble(Double::doubleValue)
                                    .toArray()),
                    firstRow);
        });
        return values;
    }

    private String first(Function<Cell, String> dimension) {
        return cells.keySet().stream()
                .map(dimension)
                .distinct()
                .min(Comparator.comparingDouble(DecimalMark.POINT::read))
                .orElse("");
    }
}
