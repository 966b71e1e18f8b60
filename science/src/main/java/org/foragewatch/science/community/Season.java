package org.foragewatch.science.community;

/**
 * Integrates a growing season by classical Runge-Kutta 4 with a fixed step, for two communities at once.
 *
 * <p>Within one community nearly every operation waits for a division or a look-up before it, and the processor cannot
 * see far enough ahead to find other work. So two take turns, a third of the equations at a time, and each fills the
 * other's waits. They share no number.
 */
final class Season {

    private final int steps;
    private final double step;

    Season(CommunitySettings.Model model) {
        steps = model.stepsPerSeason();
        step = 1.0 / model.stepsPerDay();
    }

    /** Carries both to just before their next spawning. */
    void grow(Simulation first, Simulation second) {
        FoodWeb one = first.web();
        FoodWeb other = second.web();
        for (int i = 0; i < steps; i++) {
            evaluate(one, other, step / 6, step / 2);
            evaluate(one, other, step / 3, step / 2);
            evaluate(one, other, step / 3, step);
            evaluate(one, other, step / 6, 0);
            first.require(one.endStep());
            second.require(other.endStep());
        }
    }

    private static void evaluate(FoodWeb one, FoodWeb other, double weight, double reach) {
        one.feed(weight, reach);
        other.feed(weight, reach);
        one.mature();
        other.mature();
        one.move(weight, reach);
        other.move(weight, reach);
    }
}
