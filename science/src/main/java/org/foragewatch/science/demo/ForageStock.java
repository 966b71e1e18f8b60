package org.foragewatch.science.demo;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.foragewatch.science.data.AgeSchedule;
import org.foragewatch.science.data.LifeHistory;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Tables;

/** An age-structured forage stock, whose series agree with the life history and age schedule that it publishes. */
final class ForageStock {

    private static final int OLDEST = 8;
    private static final int WARM_UP_YEARS = 20;
    private static final double WEIGHT_A = 7e-6;
    private static final double WEIGHT_B = 3;

    private final Plan.Row plan;
    private final LifeHistory life;
    private final List<AgeSchedule> ages;

    ForageStock(Plan.Row plan) {
        this.plan = plan;
        String id = plan.text("stock");
        life = new LifeHistory(
                id, plan.number("l_inf"), plan.number("k"), plan.number("t0"), plan.number("m"), WEIGHT_A, WEIGHT_B);
        ages = IntStream.rangeClosed(1, OLDEST)
                .mapToObj(age ->
                        new AgeSchedule(id, age, ogive(age, plan.number("mature")), ogive(age, plan.number("caught"))))
                .toList();
    }

    void addTo(Tables.Builder tables, long seed) {
        tables.lifeHistories.add(life);
        tables.ageSchedules.addAll(ages);
        tables.series.addAll(simulate(new History(life.stock(), seed)));
    }

    private List<Series> simulate(History history) {
        double[] numbers = new double[OLDEST];
        Arrays.setAll(numbers, i -> 1e9 * plan.number("recruits") * StrictMath.exp(-life.m() * i));
        for (int year = Plan.FIRST_YEAR - WARM_UP_YEARS; year <= Plan.LAST_YEAR; year++) {
            double spawners = tonnes(numbers, AgeSchedule::maturity);
            numbers[0] = expectedRecruits(year, spawners) * history.factor(plan.number("noise"));
            double fishing = plan.fishingIn(year) * history.factor(0.1);
            double biomass = tonnes(numbers, age -> 1);
            double caught = tonnes(numbers, age -> shareCaught(age, fishing));
            if (year >= Plan.FIRST_YEAR) {
                history.report(Metric.BIOMASS, year, biomass);
                history.report(Metric.SSB, year, spawners);
                history.report(Metric.RECRUITS, year, numbers[0]);
                history.report(Metric.CATCH, year, caught);
                history.report(Metric.EXPLOITATION_RATE, year, caught / biomass);
            }
            growOlder(numbers, fishing);
        }
        return history.series();
    }

    private double expectedRecruits(int year, double spawners) {
        boolean shifted = year >= plan.number("from") && year < plan.number("until");
        double level = 1e9 * plan.number("recruits") * (shifted ? plan.number("shift") : 1);
        return level * spawners / (plan.number("half_ssb") + spawners);
    }

    private void growOlder(double[] numbers, double fishing) {
        Arrays.setAll(numbers, i -> numbers[i] * StrictMath.exp(-mortality(ages.get(i), fishing)));
        double oldest = numbers[OLDEST - 1];
        System.arraycopy(numbers, 0, numbers, 1, OLDEST - 1);
        numbers[OLDEST - 1] += oldest;
        numbers[0] = 0;
    }

    private double shareCaught(AgeSchedule age, double fishing) {
        double total = mortality(age, fishing);
        return fishing * age.selectivity() / total * -StrictMath.expm1(-total);
    }

    private double mortality(AgeSchedule age, double fishing) {
        return life.m() + fishing * age.selectivity();
    }

    private double tonnes(double[] numbers, ToDoubleFunction<AgeSchedule> share) {
        double sum = 0;
        for (AgeSchedule age : ages) {
            double length = life.lInfCm() * -StrictMath.expm1(-life.k() * (age.age() - life.t0()));
            double weight = WEIGHT_A * StrictMath.pow(length, WEIGHT_B) / 1000;
            sum += numbers[age.age() - 1] * weight * share.applyAsDouble(age);
        }
        return sum;
    }

    private static double ogive(int age, double ageAtHalf) {
        return Math.rint(100 / (1 + StrictMath.exp(-3 * (age - ageAtHalf)))) / 100;
    }
}
