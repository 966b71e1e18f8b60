package org.foragewatch.formats.geo;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.foragewatch.formats.intake.DocumentFormat;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.KnownStocks;
import org.foragewatch.formats.intake.SeriesSink;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.log.UploadLog;
import org.foragewatch.formats.netcdf.NetCdf;
import org.foragewatch.formats.text.Document;
import org.foragewatch.science.data.Boundary;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Stock;
import org.jspecify.annotations.Nullable;

/** Gives each stock with a boundary or a position its yearly sea surface temperature. A year may be spread over the files of one upload. */
final class TemperatureFormat implements DocumentFormat {

    private static final double ENOUGH_COVERAGE = 0.9;

    private final Map<String, SortedMap<Double, Double>> byStockAndTime = new LinkedHashMap<>();
    private final TreeSet<Double> times = new TreeSet<>();
    private @Nullable Intake lastFile;

    @Override
    public String name() {
        return "sst/netcdf";
    }

    @Override
    public boolean recognises(Document document) {
        return NetCdf.recognises(document);
    }

    @Override
    public void read(Document document, Intake intake) {
        NetCdf.open(document, variables -> {
            TemperatureGrid grid = new TemperatureGrid(variables, intake);
            Map<String, Footprint> footprints = footprints(grid, intake);
            for (int time = 0; time < grid.years.length; time++) {
                intake.log().countRow();
                times.add(grid.years[time]);
                for (Map.Entry<String, Footprint> stock : footprints.entrySet()) {
                    add(stock.getKey(), grid.years[time], stock.getValue().mean(grid, time), intake);
                }
            }
            footprints.keySet().stream()
                    .filter(stock -> !byStockAndTime.containsKey(stock))
                    .forEach(stock -> intake.log().skipped(stock, "the grid has no sea there"));
            lastFile = intake;
        });
    }

    @Override
    public void finish() {
        Intake intake = lastFile;
        if (intake == null) {
            return;
        }
        int needed = stepsInYear();
        Map<Integer, Long> steps =
                times.stream().collect(Collectors.groupingBy(Double::intValue, Collectors.counting()));
        List<Integer> incomplete = steps.keySet().stream()
                .filter(year -> steps.getOrDefault(year, 0L) < needed)
                .sorted()
                .toList();
        warn("", incomplete, "The temperature grid covers only part of ", intake);
        byStockAndTime.forEach((stock, byTime) -> {
            SeriesSink series = intake.series(stock, Metric.SST, "degC", null, "sst");
            List<Integer> gaps = new ArrayList<>();
            for (int year : new TreeSet<>(steps.keySet())) {
                Collection<Double> values =
                        byTime.subMap((double) year, year + 1.0).values();
                if (values.size() >= needed) {
                    series.add(
                            year,
                            Math.rint(values.stream()
                                                    .mapToDouble(Double::doubleValue)
                                                    .average()
                                                    .orElseThrow()
                                            * 1e6)
                                    / 1e6,
                            1);
                } else if (!incomplete.contains(year)) {
                    gaps.add(year);
                }
            }
            warn(stock, gaps, "The grid has values at " + stock + " for only part of ", intake);
        });
    }

    private void add(String stock, double time, double mean, Intake intake) {
        if (!Double.isNaN(mean)) {
            intake.countPending();
            Double earlier = byStockAndTime
                    .computeIfAbsent(stock, absent -> new TreeMap<>())
                    .putIfAbsent(time, mean);
            if (earlier != null && earlier != mean) {
                throw new BadFileException(
                        "The upload has two temperatures for " + stock + " at one time of " + (int) time);
            }
        }
    }

    /** From the usual gap between times: 12 if monthly, 365 if daily. One time alone is never a year. */
    private int stepsInYear() {
        double[] sorted = times.stream().mapToDouble(Double::doubleValue).toArray();
        double[] gaps = IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .sorted()
                .toArray();
        // A leap year's day is 1/366 of it, and an ordinary year must still count as complete.
        long steps = gaps.length == 0 ? 2 : Math.round(1 / gaps[gaps.length / 2]);
        return (int) Math.max(1, steps % 366 == 0 ? steps / 366 * 365 : steps);
    }

    private static void warn(String stock, List<Integer> years, String opening, Intake intake) {
        if (!years.isEmpty()) {
            String named = FileLog.some(years.stream().map(String::valueOf).toList());
            intake.log().skipped((stock + " " + named).strip(), "incomplete years");
            intake.log()
                    .warn(
                            UploadLog.INCOMPLETE_YEAR,
                            stock,
                            Metric.SST,
                            years,
                            opening + named + ", so sst leaves " + (years.size() == 1 ? "that year" : "those years")
                                    + " out.");
        }
    }

    private static Map<String, Footprint> footprints(TemperatureGrid grid, Intake intake) {
        KnownStocks known = intake.known();
        Map<String, Footprint> byShape = new HashMap<>();
        Map<String, Footprint> footprints = new LinkedHashMap<>();
        String only = intake.options().stock();
        for (Stock stock : only.isEmpty() ? known.stocks() : List.of(known.stock(only))) {
            Optional<Boundary> boundary = known.boundary(stock);
            if (boundary.isPresent()) {
                Footprint footprint = byShape.computeIfAbsent(
                        boundary.get().wkt(), wkt -> Footprint.within(Shapes.of(boundary.get()), grid));
                footprints.put(stock.id(), footprint);
                if (footprint.coverage() > 0 && footprint.coverage() < ENOUGH_COVERAGE) {
                    intake.log()
                            .warn(
                                    "partial-grid",
                                    stock.id(),
                                    Metric.SST,
                                    List.of(),
                                    "The temperature grid covers about %d%% of the boundary of %s, so its sst is the mean of that part only."
                                            .formatted(Math.round(100 * footprint.coverage()), stock.id()));
                }
            } else if (stock.latitude().isPresent() && stock.longitude().isPresent()) {
                footprints.put(
                        stock.id(),
                        Footprint.at(
                                stock.latitude().getAsDouble(),
                                stock.longitude().getAsDouble(),
                                grid));
            } else {
                intake.log().skipped(stock.id(), "the stock has neither a boundary nor a position");
            }
        }
        if (footprints.isEmpty()) {
            throw new BadFileException(
                    "No stock has a boundary, or a latitude and a longitude. Upload those before the grid, or with it");
        }
        return footprints;
    }
}
