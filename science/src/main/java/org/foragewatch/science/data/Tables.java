package org.foragewatch.science.data;

import java.util.ArrayList;
import java.util.List;

/** The native tables: all of a dataset, or what one upload brings. */
public record Tables(
        List<Stock> stocks,
        List<Series> series,
        List<CuratedLink> links,
        List<Diet> diets,
        List<LifeHistory> lifeHistories,
        List<AgeSchedule> ageSchedules,
        List<PreySize> preySizes,
        List<Boundary> boundaries,
        List<ReferencePoint> referencePoints) {

    public static final Tables EMPTY = new Builder().build();

    public Tables withoutBoundaries() {
        return new Tables(
                stocks, series, links, diets, lifeHistories, ageSchedules, preySizes, List.of(), referencePoints);
    }

    /** Collects rows in any order. */
    public static final class Builder {
        public final List<Stock> stocks = new ArrayList<>();
        public final List<Series> series = new ArrayList<>();
        public final List<CuratedLink> links = new ArrayList<>();
        public final List<Diet> diets = new ArrayList<>();
        public final List<LifeHistory> lifeHistories = new ArrayList<>();
        public final List<AgeSchedule> ageSchedules = new ArrayList<>();
        public final List<PreySize> preySizes = new ArrayList<>();
        public final List<Boundary> boundaries = new ArrayList<>();
        public final List<ReferencePoint> referencePoints = new ArrayList<>();

        public Tables build() {
            return new Tables(
                    List.copyOf(stocks),
                    List.copyOf(series),
                    List.copyOf(links),
                    List.copyOf(diets),
                    List.copyOf(lifeHistories),
                    List.copyOf(ageSchedules),
                    List.copyOf(preySizes),
                    List.copyOf(boundaries),
                    List.copyOf(referencePoints));
        }
    }
}
