package org.foragewatch.science.support;

/**
 * How often a paper's model finds an effect of prey that cannot have one.
 *
 * <p>Each of the 45 predator populations of Free et al. (2021) was linked in turn to five prey stocks of another ocean,
 * and each kind run with its default settings. Every direction found is false. The counts are measurements, which
 * {@code FalseVerdictsReferenceTest} repeats; other pairings, or other settings, would give somewhat different ones.
 */
public enum FalseVerdicts {
    /** The Wald tests of the fixed effects, whose refits {@code power} also counts. */
    PRODUCTION(28, 32),
    /** The 95% profile-likelihood intervals. */
    ROBUSTNESS(22, 37),
    /** The regressions' F tests at the 5% level. */
    PAIRS(13, 21),
    /** The 90% intervals of the gain from 25% more prey. */
    BENEFIT(30, 35);

    /** The pairings of a predator with unrelated prey that were tried. */
    public static final int PREDATORS = 225;

    private final int positive;
    private final int negative;

    FalseVerdicts(int positive, int negative) {
        this.positive = positive;
        this.negative = negative;
    }

    public int positive() {
        return positive;
    }

    public int negative() {
        return negative;
    }

    /** The share of pairings with a false direction, such as "26%". */
    public String percent() {
        return Phrases.percent((double) (positive + negative) / PREDATORS);
    }

    /** For a headline, after a subject such as "that model". */
    public String clause() {
        return "finds an effect of unrelated prey in %s of real predators".formatted(percent());
    }

    /** For a finding's notes, or a guide. */
    public String note() {
        return ("With real predators linked to another ocean's prey, and the default settings, this model found an effect in"
                        + " %s of %s pairings (%s): %s positive and %s negative, all false. The dependence finding has a"
                        + " test that is wrong far less often.")
                .formatted(positive + negative, PREDATORS, percent(), positive, negative);
    }
}
