package org.foragewatch.science.availability;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.foragewatch.science.recruitment.Curve;
import org.foragewatch.science.recruitment.YearClasses;
import org.foragewatch.science.support.Numerics;

/** A stock's Beverton-Holt curve, and the recruits and reference fishing mortality that follow from it. */
final class StockRecruitment {

    private static final double MOST_FISHING = 5;
    private static final int FISHING_STEPS = 500;

    private final YearClasses classes;
    private final AgeStructure structure;
    private final Curve curve;
    private final double mostSpawners;
    private final boolean inAbsoluteUnits;

    StockRecruitment(YearClasses classes, boolean inAbsoluteUnits, AgeStructure structure) {
        this.classes = classes;
        this.structure = structure;
        this.inAbsoluteUnits = inAbsoluteUnits;
        curve = Curve.fitBevertonHolt(classes);
        mostSpawners = classes.mostSpawners();
    }

    Shape shape() {
        if (curve.shape() == 0) {
            return Shape.FLAT;
        }
        return curve.shape() < 1 && inAbsoluteUnits && equilibriumRecruits(0) > 0 ? Shape.CURVED : Shape.UNUSABLE;
    }

    List<Scenario> scenarios() {
        return shape() == Shape.UNUSABLE ? List.of(Scenario.INDEPENDENT) : List.of(Scenario.values());
    }

    /** The fishing mortality of the largest equilibrium yield, if the curve gives one below 5 a year. */
    OptionalDouble fishingAtMsy() {
        if (shape() != Shape.CURVED) {
            return OptionalDouble.empty();
        }
        UnivariateFunction loss = fishing -> -equilibriumRecruits(fishing) * structure.yieldPerRecruit(fishing);
        double peak = Numerics.scan(loss, 0, MOST_FISHING, FISHING_STEPS);
        return peak == MOST_FISHING
                ? OptionalDouble.empty()
                : OptionalDouble.of(Numerics.refine(loss, peak, 0, MOST_FISHING, FISHING_STEPS));
    }

    /** The recruits of the i-th observed year, had it had these tonnes of spawners. */
    double recruits(Scenario scenario, int i, double spawners) {
        double observed = classes.recruits()[i];
        return scenario == Scenario.INDEPENDENT ? observed : observed * g(spawners) / g(classes.spawners()[i]);
    }

    int observedYears() {
        return classes.size();
    }

    double meanRecruits() {
        return StatUtils.mean(classes.recruits());
    }

    private double g(double spawners) {
        return Curve.bevertonHolt(curve.shape(), spawners / mostSpawners);
    }

    private double equilibriumRecruits(double fishing) {
        double u = curve.shape();
        return Math.max(0, (curve.level() - u * mostSpawners / structure.spawnersPerRecruit(fishing)) / (1 - u));
    }

    enum Shape {
        FLAT,
        CURVED,
        UNUSABLE
    }

    /** Whether fewer spawners bear fewer recruits. */
    enum Scenario {
        INDEPENDENT,
        BEVERTON_HOLT
    }
}
