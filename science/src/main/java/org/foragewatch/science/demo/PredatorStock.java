package org.foragewatch.science.demo;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;

/** A predator whose surplus production is {@code (r/p) B (1 - (B/K)^p) exp(theta x)} plus normal noise. */
final class PredatorStock {

    private static final double SHAPE = 0.55;
    private static final double SMALLEST_SHARE_OF_CAPACITY = 0.02;

    private final Plan.Row plan;
    private final Plan.Row stock;
    private final int firstYear;

    PredatorStock(Plan.Row plan) {
        this.plan = plan;
        stock = Plan.find(Plan.STOCKS, "stock", plan.text("stock"));
        firstYear = (int) plan.number("first_year");
    }

    List<Series> simulate(Series prey, long seed) {
        History history = new History(plan.text("stock"), seed);
        // The last year has no production, so it is no part of the window over which a fit takes its z-scores.
        SummaryStatistics window = new SummaryStatistics();
        IntStream.range(firstYear, Plan.LAST_YEAR).forEach(year -> window.addValue(prey.at(year)));
        boolean fished = stock.text("group").equals("fish");
        double capacity = plan.number("capacity");
        double share = plan.number("initial");
        for (int year = firstYear; year <= Plan.LAST_YEAR; year++) {
            double rate = plan.fishingIn(year) * history.factor(0.1);
            history.report(fished ? Metric.BIOMASS : Metric.ABUNDANCE, year, share * capacity);
            if (fished) {
                history.report(Metric.CATCH, year, rate * share * capacity);
                history.report(Metric.EXPLOITATION_RATE, year, rate);
            }
            double score = (prey.at(year) - window.getMean()) / window.getStandardDeviation();
            double production = production(share, score) + history.normal(plan.number("noise"));
            share = Math.max(SMALLEST_SHARE_OF_CAPACITY, share * (1 - rate) + production);
        }
        reportTemperature(history, seed);
        return history.series();
    }

    private double production(double share, double preyScore) {
        double surplus = plan.number("r") / SHAPE * share * (1 - StrictMath.pow(share, SHAPE));
        return surplus * StrictMath.exp(plan.number("theta") * preyScore);
    }

    /** A region's predators share its warm and cold years, which affect none of them. */
    private void reportTemperature(History history, long seed) {
        Plan.Row region = Plan.find(Plan.REGIONS, "region", stock.text("region"));
        History weather = new History(region.text("region"), seed);
        for (int year = Plan.FIRST_YEAR; year <= Plan.LAST_YEAR; year++) {
            double climate = region.number("sst") + region.number("warming") * (year - Plan.FIRST_YEAR);
            double temperature = climate + weather.normal(0.4) + history.normal(0.1);
            if (year >= firstYear) {
                history.report(Metric.SST, year, temperature);
            }
        }
    }
}
