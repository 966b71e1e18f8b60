package org.foragewatch.formats.synthesis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Meaning;
import org.foragewatch.formats.intake.Unit;
import org.foragewatch.formats.intake.Values;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.ledger.YearSpans;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;

/** Turns what a scan found into series, without the equilibria before the data or the forecasts after them. */
final class Estimates {

    private final String stock;
    private final Scan scan;
    private final Intake intake;
    private String doubtOfRecruits = "";

    Estimates(String stock, Scan scan, Intake intake) {
        this.stock = stock;
        this.scan = scan;
        this.intake = intake;
    }

    void storeSummary() {
        if (scan.derived.containsKey("TotCatch")) {
            intake.log()
                    .converted("TotCatch read as catch; it includes discards that survive, and Report.sso does not");
        }
        store(scan.derived, scan.firstForecast - 1);
    }

    /** Some versions repeat a year's recruits in each season of TIME_SERIES, so the stated yearly total comes first. */
    void storeReport() {
        TimeSeries series = new TimeSeries(scan.timeSeries, intake.log());
        Map<Integer, Scan.Estimate> stated = scan.derived.getOrDefault("Recr", new TreeMap<>());
        Map<Integer, Scan.Estimate> recruits = series.sums.getOrDefault("Recr", new TreeMap<>());
        recruits.replaceAll(stated::getOrDefault);
        series.repeatedRecruits.removeAll(stated.keySet());
        if (!series.repeatedRecruits.isEmpty()) {
            doubtOfRecruits = "two seasons of " + YearSpans.of(series.repeatedRecruits)
                    + " have the same recruits, which were added up but may be one figure twice. Upload a report with DERIVED_QUANTITIES";
        }
        series.sums.put("F", scan.derived.getOrDefault("F", new TreeMap<>()));
        store(series.sums, Math.min(series.lastYear(), scan.lastYearWithData));
    }

    private void store(Map<String, SortedMap<Integer, Scan.Estimate>> quantities, int lastYear) {
        String mass = intake.options().unit().isEmpty()
                ? Series.TONNES
                : intake.options().unit();
        Map<String, Meaning> meanings = new LinkedHashMap<>();
        meanings.put("TotBio", new Meaning.Stored(Metric.BIOMASS, mass));
        meanings.put("SSB", spawners(quantities, mass));
        meanings.put("Recr", new Meaning.Stored(Metric.RECRUITS, "thousands", doubtOfRecruits));
        meanings.put("TotCatch", new Meaning.Stored(Metric.CATCH, mass));
        meanings.put("F", fishing());
        meanings.forEach((quantity, meaning) -> {
            Values values = intake.pending();
            List<Integer> partial = new ArrayList<>();
            quantities.getOrDefault(quantity, new TreeMap<>()).forEach((year, estimate) -> {
                if (year > lastYear) {
                    intake.log().skipped("years after " + lastYear, "they are forecasts");
                } else if (Double.isNaN(estimate.value())) {
                    partial.add(year);
                } else {
                    values.add(year, estimate.value(), estimate.row());
                }
            });
            intake.store(stock, meaning, null, quantity, values);
            if (meaning instanceof Meaning.Stored stored) {
                intake.leaveOut(stock, stored.metric(), partial, "an area, season or fleet has no value then");
            }
        });
    }

    /** They are eggs if the fecundity parameters say so, or if they outweigh the whole stock. */
    private Meaning spawners(Map<String, SortedMap<Integer, Scan.Estimate>> quantities, String mass) {
        ToDoubleFunction<String> largest =
                quantity -> quantities.getOrDefault(quantity, new TreeMap<>()).values().stream()
                        .mapToDouble(Scan.Estimate::value)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(Double.NaN);
        if (scan.fecundity.differsFromWeight() || largest.applyAsDouble("SSB") > largest.applyAsDouble("TotBio")) {
            return new Meaning.Stored(Metric.SSB, "eggs");
        }
        return new Meaning.Stored(
                Metric.SSB,
                mass,
                scan.fecundity.isFromInput()
                        ? "the model reads fecundity at age from its input, so this is a mass only if that input is mature weight"
                        : "");
    }

    private Meaning fishing() {
        String basis = scan.fishingBasis;
        if (basis.isEmpty()) {
            return new Meaning.Skipped("the file does not state its basis, so it may be a ratio", true);
        }
        if (!basis.contains("abs_F") || basis.matches("(?i).*(?:log|multi).*")) {
            return new Meaning.Skipped("its basis " + FileLog.quote(basis) + " is not an absolute yearly rate");
        }
        intake.log().converted("F read by its basis " + FileLog.quote(basis));
        // Under Pope's approximation the fleets' full Fs are harvest rates.
        return basis.contains("Exploit") || (scan.usesHarvestRates && basis.contains("full_Fs"))
                ? new Meaning.Stored(Metric.EXPLOITATION_RATE, Unit.RATIO)
                : new Meaning.Stored(Metric.FISHING_MORTALITY, Unit.PER_YEAR);
    }
}
