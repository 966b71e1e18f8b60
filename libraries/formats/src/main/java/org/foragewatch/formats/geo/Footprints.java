package org.foragewatch.formats.geo;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.foragewatch.formats.geo.Footprint.Cell;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.KnownStocks;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.ledger.Sampling;
import org.foragewatch.science.data.Boundary;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Stock;

/** Places the stocks of a dataset on a grid. */
final class Footprints {

    private static final double ENOUGH_COVERAGE = 0.9;

    private Footprints() {}

    static Map<String, Footprint> of(TemperatureGrid grid, Intake intake) {
        KnownStocks known = intake.known();
        Map<String, Footprint> byShape = new HashMap<>();
        Map<String, Footprint> footprints = new LinkedHashMap<>();
        Map<String, List<Cell>> positions = new LinkedHashMap<>();
        String only = intake.options().stock();
        for (Stock stock : only.isEmpty() ? known.stocks() : List.of(known.stock(only))) {
            Optional<Boundary> boundary = known.boundary(stock);
            if (boundary.isPresent()
                    || (stock.latitude().isPresent() && stock.longitude().isPresent())) {
                intake.sampled(Sampling.of(stock, boundary));
            }
            if (boundary.isPresent()) {
                Footprint footprint = byShape.computeIfAbsent(
                        boundary.get().wkt(), wkt -> Footprint.within(Shapes.of(boundary.get()), grid));
                footprints.put(stock.id(), footprint);
                warnIfPartial(stock.id(), footprint.coverage(), intake);
            } else if (stock.latitude().isPresent() && stock.longitude().isPresent()) {
                positions.put(
                        stock.id(),
                        Footprint.around(
                                stock.latitude().getAsDouble(),
                                stock.longitude().getAsDouble(),
                                grid));
            } else {
                intake.log().skipped(stock.id(), "the stock has neither a boundary nor a position");
            }
        }
        Set<Cell> land = new HashSet<>();
        positions.values().forEach(land::addAll);
        keepLand(land, grid);
        positions.forEach((stock, cells) -> footprints.put(
                stock,
                new Footprint(
                        cells.stream()
                                .filter(cell -> !land.contains(cell))
                                .limit(1)
                                .toList(),
                        1)));
        if (footprints.isEmpty()) {
            throw new BadFileException(
                    "No stock has a boundary, or a latitude and a longitude. Upload those before the grid, or with it");
        }
        return footprints;
    }

    /** Land never has a value; sea under cloud or ice has one at some time. One pass serves all stocks. */
    private static void keepLand(Set<Cell> cells, TemperatureGrid grid) {
        for (int time = 0; time < grid.steps.size() && !cells.isEmpty(); time++) {
            int now = time;
            cells.removeIf(cell -> !Double.isNaN(grid.at(now, cell.row(), cell.column())));
        }
    }

    private static void warnIfPartial(String stock, double coverage, Intake intake) {
        if (coverage > 0 && coverage < ENOUGH_COVERAGE) {
            intake.log()
                    .warn(
                            "partial-grid",
                            stock,
                            Metric.SST,
                            List.of(),
                            "The temperature grid covers about %d%% of the boundary of %s, so its sst is the mean of that part only."
                                    .formatted(Math.round(100 * coverage), stock));
        }
    }
}
