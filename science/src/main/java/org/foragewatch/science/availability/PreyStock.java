package org.foragewatch.science.availability;

import java.util.List;
import org.foragewatch.science.analysis.AnalysisFailedException;
import org.foragewatch.science.data.AgeSchedule;
import org.foragewatch.science.data.LifeHistory;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.recruitment.SpawningStock;

/**
 * All that is known of one prey stock.
 *
 * @param schedule in order of age
 * @param eaten the lengths that its predators eat
 */
record PreyStock(SpawningStock spawning, LifeHistory life, List<AgeSchedule> schedule, List<Eaten> eaten) {

    Stock stock() {
        return spawning.stock();
    }

    /** Von Bertalanffy's mean length, in cm. It is not positive until the age {@code t0}. */
    double lengthAt(int age) {
        return life.lInfCm() * -Math.expm1(-life.k() * (age - life.t0()));
    }

    /** Fails, naming the stock and the remedy, unless its ages can be modelled. */
    void check(AvailabilitySettings settings) {
        require(!schedule.isEmpty(), "has a life history but no age schedule. Upload its age-schedules rows");
        int first = schedule.get(0).age();
        for (int i = 0; i < schedule.size(); i++) {
            require(
                    schedule.get(i).age() == first + i,
                    "needs exactly one age-schedules row for age " + (first + i) + ". Upload a row for each age");
        }
        require(first <= settings.maxAge(), "recruits at age " + first + ". Raise max_age to at least that");
        require(
                life.m() > 0 && life.lInfCm() > 0 && life.k() > 0 && life.weightA() > 0,
                "needs a positive m, l_inf_cm, k and weight_a. Correct its life-history row");
        require(
                lengthAt(first) > 0,
                "has no positive length at the recruits' age, " + first + ". Correct its t0 or its first age");
        for (Eaten range : eaten) {
            require(
                    range.shortest() <= range.longest(),
                    "has a min_length_cm above the max_length_cm for " + range.predator()
                            + ". Correct that prey-sizes row");
        }
    }

    void require(boolean holds, String problem) {
        if (!holds) {
            throw new AnalysisFailedException(stock().label() + " " + problem + ", or add the stock to exclude.");
        }
    }

    /** A predator's range of prey lengths, in cm. */
    record Eaten(String predator, double shortest, double longest) {}
}
