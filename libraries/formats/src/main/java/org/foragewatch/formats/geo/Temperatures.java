package org.foragewatch.formats.geo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.SeriesSink;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.UploadLog;
import org.foragewatch.ledger.YearSpans;
import org.foragewatch.science.data.Metric;
import org.jspecify.annotations.Nullable;

/** Gives each stock with a boundary or a position its yearly sea surface temperature. A year may be spread over the files of one upload. */
final class Temperatures {

    private final Map<String, Map<Step, Double>> byStock = new LinkedHashMap<>();
    private final Timeline timeline = new Timeline();
    private String unit = "";
    private @Nullable Intake lastFile;

    void add(TemperatureGrid grid, Intake intake) {
        if (lastFile != null && !unit.equals(grid.thermometer.label())) {
            throw new BadFileException("The upload mixes temperatures with anomalies. Upload only one of the two");
        }
        Map<String, Footprint> footprints = Footprints.of(grid, intake);
        timeline.add(grid.steps);
        for (int time = 0; time < grid.steps.size(); time++) {
            for (Map.Entry<String, Footprint> stock : footprints.entrySet()) {
                add(stock.getKey(), grid.steps.get(time), stock.getValue().mean(grid, time), intake);
            }
        }
        for (String stock : footprints.keySet()) {
            if (!byStock.containsKey(stock)) {
                intake.log().skipped(stock, "the grid has no sea there");
                continue;
            }
            for (String doubt : grid.doubts) {
                String message = "The variable %s %s, but was stored as the sst of %s.";
                intake.log()
                        .warn(
                                "metric-assumed",
                                stock,
                                Metric.SST,
                                List.of(),
                                message.formatted(grid.name(), doubt, stock));
            }
        }
        reportImpossibleValues(grid, intake);
        unit = grid.thermometer.label();
        lastFile = intake;
    }

    /** Stores the whole years, once every file has been added. A second call does nothing. */
    void store() {
        Intake intake = lastFile;
        if (intake == null) {
            return;
        }
        lastFile = null;
        SortedMap<Integer, List<Timeline.Share>> years = timeline.byYear();
        List<Integer> incomplete = years.entrySet().stream()
                .filter(year -> Double.isNaN(Timeline.mean(year.getValue(), step -> 0)))
                .map(Map.Entry::getKey)
                .toList();
        leaveOut("", incomplete, "The temperature grid covers only part of ", intake);
        years.keySet().removeAll(incomplete);
        byStock.forEach((stock, values) -> store(stock, values, years, intake));
    }

    private void store(
            String stock, Map<Step, Double> values, SortedMap<Integer, List<Timeline.Share>> years, Intake intake) {
        SeriesSink series = intake.series(stock, Metric.SST, unit, null, "sst");
        List<Integer> gaps = new ArrayList<>();
        List<Integer> assumed = new ArrayList<>();
        years.forEach((year, shares) -> {
            double mean = Timeline.mean(shares, step -> values.getOrDefault(step, Double.NaN));
            series.add(year, Math.rint(mean * 1e6) / 1e6, 1);
            if (Double.isNaN(mean)) {
                gaps.add(year);
            } else if (shares.stream().anyMatch(Timeline.Share::assumed)) {
                assumed.add(year);
            }
        });
        leaveOut(stock, gaps, "The grid has values at " + stock + " for only part of ", intake);
        if (!assumed.isEmpty()) {
            intake.log()
                    .warn(
                            "time-assumed",
                            stock,
                            Metric.SST,
                            assumed,
                            ("%s sst, %s: the grid's steps are longer than a month, and have no bounds or run over New Year. "
                                            + "If they stand for only part of the year, these are no yearly means. Monthly values settle it.")
                                    .formatted(stock, YearSpans.of(assumed)));
        }
    }

    private void add(String stock, Step step, double mean, Intake intake) {
        if (!Double.isNaN(mean)) {
            intake.countPending();
            Double earlier =
                    byStock.computeIfAbsent(stock, absent -> new HashMap<>()).putIfAbsent(step, mean);
            if (earlier != null && earlier != mean) {
                throw new BadFileException(
                        "The upload has two temperatures for " + stock + " at one time of " + (int) step.middle());
            }
        }
    }

    private static void reportImpossibleValues(TemperatureGrid grid, Intake intake) {
        if (!Double.isNaN(grid.thermometer.impossible())) {
            String what = "values of %s such as %s".formatted(grid.name(), (float) grid.thermometer.impossible());
            String why = "no sea has that temperature. Check the variable's units, packing and _FillValue";
            intake.log().skipped(what, why);
            intake.log()
                    .warn(
                            "implausible-value",
                            "",
                            Metric.SST,
                            List.of(),
                            "In %s, %s were read as missing: %s."
                                    .formatted(intake.log().name(), what, why));
        }
    }

    private static void leaveOut(String stock, List<Integer> years, String opening, Intake intake) {
        if (!years.isEmpty()) {
            String named = YearSpans.of(years);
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
}
