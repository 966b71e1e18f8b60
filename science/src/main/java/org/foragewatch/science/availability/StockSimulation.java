package org.foragewatch.science.availability;

import static java.lang.Double.NaN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.foragewatch.science.availability.Rows.SizeClass;
import org.foragewatch.science.availability.StockRecruitment.Scenario;
import org.foragewatch.science.recruitment.YearClasses;
import org.foragewatch.science.support.Progress;
import org.foragewatch.science.support.Selection;

/** One stock's rows: its biomass by size under each scenario and fishing level, against the same without fishing. */
record StockSimulation(
        Rows.Summary summary,
        List<Rows.Depletion> depletion,
        List<Rows.Predator> predators,
        List<Rows.Selectivity> selectivity) {

    static StockSimulation of(PreyStock prey, AvailabilitySettings settings, Progress progress) {
        String id = prey.stock().id();
        String name = Selection.name(prey.stock());
        YearClasses classes = prey.spawning().yearClasses(0);
        YearClasses.Status status = classes.status(settings.minYears());
        int n = classes.size();
        if (status != YearClasses.Status.OK) {
            return new StockSimulation(
                    new Rows.Summary(id, status, n, null, NaN, null, NaN, NaN, NaN, name),
                    List.of(),
                    List.of(),
                    List.of());
        }
        prey.require(
                settings.years() >= n, "has " + n + " years of recruitment. Raise the setting years to at least that");
        AgeStructure structure = new AgeStructure(prey, settings);
        prey.require(
                Double.isFinite(structure.spawnersPerRecruit(0)),
                "has numbers or weights at age too large to compute. Correct its life-history row");
        StockRecruitment recruitment =
                new StockRecruitment(classes, prey.spawning().inAbsoluteUnits(), structure);
        OptionalDouble atMsy = recruitment.fishingAtMsy();
        double reference = atMsy.orElse(structure.naturalMortality());
        Lengths lengths = new Lengths(structure, settings.lengthCv());
        double[] edges = {
            Double.NEGATIVE_INFINITY,
            lengths.quantile(0.25),
            lengths.quantile(0.5),
            lengths.quantile(0.75),
            Double.POSITIVE_INFINITY
        };

        List<Rows.Depletion> depletion = new ArrayList<>();
        List<Rows.Predator> predators = new ArrayList<>();
        for (Scenario scenario : recruitment.scenarios()) {
            Cycle unfished = Cycle.simulate(structure, recruitment, scenario, 0, settings.years(), progress);
            for (double multiplier : settings.fMultipliers()) {
                Cycle fished = multiplier == 0
                        ? unfished
                        : Cycle.simulate(
                                structure, recruitment, scenario, multiplier * reference, settings.years(), progress);
                Contrast contrast = new Contrast(id, scenario, multiplier, fished, unfished);
                for (SizeClass size : SizeClass.values()) {
                    depletion.add(contrast.depletion(size, lengths.tonnesBetween(edges[size.from], edges[size.to])));
                }
                prey.eaten().forEach(range -> predators.add(contrast.predator(range, lengths)));
                progress.report();
            }
        }
        Rows.FishingSource source = atMsy.isPresent() ? Rows.FishingSource.MSY : Rows.FishingSource.NATURAL_MORTALITY;
        return new StockSimulation(
                new Rows.Summary(
                        id, status, n, recruitment.shape(), reference, source, edges[1], edges[2], edges[3], name),
                List.copyOf(depletion),
                List.copyOf(predators),
                structure.ages().stream()
                        .map(age -> new Rows.Selectivity(id, age.years(), age.length(), age.selectivity()))
                        .toList());
    }

    private record Contrast(String stock, Scenario scenario, double multiplier, Cycle fished, Cycle unfished) {

        Rows.Depletion depletion(SizeClass sizeClass, double[] tonnes) {
            double[] biomass = fished.biomass(tonnes);
            double median = percentile(biomass, 50);
            double baseline = baseline(tonnes);
            long belowHalf =
                    Arrays.stream(biomass).filter(year -> year / baseline < 0.5).count();
            return new Rows.Depletion(
                    stock,
                    scenario,
                    multiplier,
                    sizeClass,
                    median,
                    median / baseline,
                    percentile(biomass, 5) / baseline,
                    percentile(biomass, 95) / baseline,
                    Double.isNaN(baseline) ? NaN : (double) belowHalf / biomass.length);
        }

        Rows.Predator predator(PreyStock.Eaten range, Lengths lengths) {
            double[] tonnes = lengths.tonnesBetween(range.shortest(), range.longest());
            double ratio = percentile(fished.biomass(tonnes), 50) / baseline(tonnes);
            return new Rows.Predator(
                    stock, scenario, multiplier, range.predator(), ratio, range.shortest(), range.longest());
        }

        /** The median without fishing; NaN in place of zero, which leaves the ratios blank. */
        private double baseline(double[] tonnes) {
            double median = percentile(unfished.biomass(tonnes), 50);
            return median > 0 ? median : NaN;
        }

        private static double percentile(double[] values, double percent) {
            return new Percentile()
                    .withEstimationType(Percentile.EstimationType.R_7)
                    .evaluate(values, percent);
        }
    }
}
