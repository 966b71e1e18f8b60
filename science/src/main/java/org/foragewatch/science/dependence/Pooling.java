package org.foragewatch.science.dependence;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The mean effect of a group of populations, by the random-effects method of DerSimonian and Laird (1986), with the
 * standard error of Knapp and Hartung (2003).
 *
 * @param tau the standard deviation of the members' true effects
 */
record Pooling(Estimate mean, double tau) {

    /** The fewest populations that are pooled. */
    static final int FEWEST = 5;

    static Pooling of(List<Effect> effects) {
        int degreesOfFreedom = effects.size() - 1;
        Weighted fixed = Weighted.of(effects, 0);
        double squaredWeights = sum(effects, effect -> Math.pow(weight(effect, 0), 2));
        double between =
                Math.max(0, (fixed.scatter - degreesOfFreedom) / (fixed.weight - squaredWeights / fixed.weight));
        Weighted random = Weighted.of(effects, between);
        // Members that agree by luck must not make the mean look surer than their own errors allow.
        double variance = Math.max(1, random.scatter / degreesOfFreedom) / random.weight;
        return new Pooling(new Estimate(random.mean, Math.sqrt(variance), degreesOfFreedom), Math.sqrt(between));
    }

    private static double weight(Effect effect, double between) {
        return 1 / (effect.effectSe() * effect.effectSe() + between);
    }

    private static double sum(List<Effect> effects, ToDoubleFunction<Effect> term) {
        return effects.stream().mapToDouble(term).sum();
    }

    /** The summed weights, the weighted mean, and the weighted sum of squares about it. */
    private record Weighted(double weight, double mean, double scatter) {

        static Weighted of(List<Effect> effects, double between) {
            double total = sum(effects, effect -> Pooling.weight(effect, between));
            double mean = sum(effects, effect -> Pooling.weight(effect, between) * effect.effect()) / total;
            double scatter =
                    sum(effects, effect -> Pooling.weight(effect, between) * Math.pow(effect.effect() - mean, 2));
            return new Weighted(total, mean, scatter);
        }
    }
}
