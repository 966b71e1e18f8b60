package org.foragewatch.science.analysis;

import java.util.List;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.data.Stock;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a result says, in a form that can be compared with the revision before.
 *
 * @param topic which question it answers, such as {@code primary-prey-fixed}; with stock and prey, unique in a result
 * @param stock the stock it is about; empty if it is about the whole dataset
 * @param prey the other stock, if it is about a pair; else empty
 * @param label a noun phrase for sentences: "the effect of primary prey on White marlin (WMARLINATL)"
 * @param verdict a word that is news when it changes, or empty
 * @param notableMove the least change of the estimate that is news
 * @param series the series that it rests on
 */
public record Conclusion(
        Type type,
        String topic,
        String stock,
        String prey,
        String label,
        String verdict,
        @Nullable Double estimate,
        double notableMove,
        List<SeriesId> series) {

    /** What a conclusion states. */
    public enum Type {
        /** That a predator is linked to a prey. */
        LINK,
        /** That a stock is analysed. */
        POPULATION,
        /** A verdict, an estimate, or both. */
        OUTCOME
    }

    public static Conclusion link(Stock predator, Stock prey, String role, List<SeriesId> series) {
        String label = prey.label() + " as prey of " + predator.label();
        return new Conclusion(Type.LINK, "link", predator.id(), prey.id(), label, role, null, 0, series);
    }

    public static Conclusion population(Stock stock, List<SeriesId> series) {
        return new Conclusion(Type.POPULATION, "population", stock.id(), "", stock.label(), "", null, 0, series);
    }

    public static Conclusion outcome(String topic, String stock, String label, String verdict, List<SeriesId> series) {
        return new Conclusion(Type.OUTCOME, topic, stock, "", label, verdict, null, 0, series);
    }

    public Conclusion withPrey(String id) {
        return new Conclusion(type, topic, stock, id, label, verdict, estimate, notableMove, series);
    }

    public Conclusion withEstimate(double value, double notable) {
        return new Conclusion(
                type, topic, stock, prey, label, verdict, Double.isFinite(value) ? value : null, notable, series);
    }
}
