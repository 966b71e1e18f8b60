package org.foragewatch.science.availability;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.foragewatch.science.data.AgeSchedule;
import org.foragewatch.science.data.LifeHistory;

/** A stock's modelled ages: any unfished pre-recruits, then the recruits, and so on to a plus group. */
final class AgeStructure {

    private final List<Age> ages = new ArrayList<>();
    private final int recruitIndex;
    private final double naturalMortality;

    AgeStructure(PreyStock prey, AvailabilitySettings settings) {
        LifeHistory life = prey.life();
        List<AgeSchedule> schedule = prey.schedule();
        int recruitAge = schedule.get(0).age();
        for (int age = settings.preRecruits() ? 0 : recruitAge; age <= settings.maxAge(); age++) {
            double length = prey.lengthAt(age);
            if (length > 0) {
                AgeSchedule row = age < recruitAge
                        ? new AgeSchedule(life.stock(), age, 0, 0)
                        : schedule.get(Math.min(age - recruitAge, schedule.size() - 1));
                double tonnes = life.weightA() * Math.pow(length, life.weightB()) / 1000;
                ages.add(new Age(age, length, tonnes, row.maturity(), row.selectivity()));
            }
        }
        recruitIndex = recruitAge - ages.get(0).years();
        naturalMortality = life.m();
    }

    /** Every array by age follows this order. */
    List<Age> ages() {
        return ages;
    }

    /** Where the recruits are among the ages, which is also the number of pre-recruit ages. */
    int recruitIndex() {
        return recruitIndex;
    }

    double naturalMortality() {
        return naturalMortality;
    }

    double[] byAge(ToDoubleFunction<Age> value) {
        return ages.stream().mapToDouble(value).toArray();
    }

    double[] survival(double fishing) {
        return byAge(age -> Math.exp(-mortality(age, fishing)));
    }

    /** Equilibrium numbers at age for each recruit. */
    double[] perRecruit(double fishing) {
        double[] survival = survival(fishing);
        double[] numbers = new double[ages.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = i <= recruitIndex
                    ? Math.exp(naturalMortality * (recruitIndex - i))
                    : numbers[i - 1] * survival[i - 1];
        }
        int plusGroup = numbers.length - 1;
        numbers[plusGroup] /= -Math.expm1(-mortality(ages.get(plusGroup), fishing));
        return numbers;
    }

    /** In tonnes. */
    double spawnersPerRecruit(double fishing) {
        return MathArrays.linearCombination(perRecruit(fishing), byAge(Age::spawningTonnes));
    }

    /** In tonnes, by Baranov's catch equation. */
    double yieldPerRecruit(double fishing) {
        return MathArrays.linearCombination(perRecruit(fishing), byAge(age -> {
            double mortality = mortality(age, fishing);
            return age.tonnes() * fishing * age.selectivity() / mortality * -Math.expm1(-mortality);
        }));
    }

    private double mortality(Age age, double fishing) {
        return naturalMortality + fishing * age.selectivity();
    }

    /** One age: its mean length in cm, one fish's weight, and the fractions mature and exposed to fishing. */
    record Age(int years, double length, double tonnes, double maturity, double selectivity) {

        double spawningTonnes() {
            return tonnes * maturity;
        }
    }
}
