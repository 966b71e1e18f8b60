package org.foragewatch.science.harvest;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.ReferencePoint;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;

/** The size below which a prey is at risk, in the unit of its series, and where that figure comes from. */
record Limit(double size, Source source) {

    private static final double SHARE_OF_CAPACITY = 0.2;

    /** The sources, best first. */
    enum Source {
        SETTING,
        BLIM,
        CAPACITY
    }

    static Limit byCapacity(double capacity) {
        return new Limit(SHARE_OF_CAPACITY * capacity, Source.CAPACITY);
    }

    /** The stock's reference points named Blim, the latest first. A zero stands for one that was never set. */
    static List<ReferencePoint> blimsOf(Dataset data, String stock) {
        return data.tables().referencePoints().stream()
                .filter(point -> point.name().replace("_", "").equalsIgnoreCase("Blim") && point.value() > 0)
                .filter(point -> Stock.key(point.stock()).equals(Stock.key(stock)))
                .sorted(Comparator.comparing(
                        ReferencePoint::assessmentYear, Comparator.nullsLast(Comparator.<Integer>reverseOrder())))
                .toList();
    }

    /**
     * The first of these that is for the series' metric. A reference point is stored in tonnes or individuals and keeps
     * no label, so it cannot be held against a series in any other unit.
     */
    static Optional<Limit> among(List<ReferencePoint> blims, Series sizes) {
        boolean inStoredUnit = sizes.metric().isMass()
                ? sizes.inTonnes()
                : sizes.unit().isEmpty() || sizes.unit().equals(Series.INDIVIDUALS);
        return blims.stream()
                .filter(point -> point.metric() == sizes.metric() && inStoredUnit)
                .findFirst()
                .map(point -> new Limit(point.value(), Source.BLIM));
    }
}
