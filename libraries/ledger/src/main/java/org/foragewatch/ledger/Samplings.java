package org.foragewatch.ledger;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.foragewatch.science.data.Boundary;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;

/** For which place each stock's temperatures were read from a grid, year by year. */
final class Samplings {

    private final Map<String, Map<Integer, String>> places;

    Samplings() {
        places = new TreeMap<>();
    }

    Samplings(Samplings other) {
        places = new TreeMap<>(other.places);
    }

    Map<String, Map<Integer, String>> save() {
        return places;
    }

    void restore(Map<String, Map<Integer, String>> saved) {
        places.putAll(saved);
    }

    void apply(Upload upload, UnaryOperator<String> resolve) {
        Map<String, String> sampled = new HashMap<>();
        upload.samplings().forEach(sampling -> sampled.put(resolve.apply(sampling.stock()), sampling.place()));
        for (Series sent : upload.tables().series()) {
            if (sent.metric() == Metric.SST) {
                String stock = resolve.apply(sent.stock());
                Map<Integer, String> years = new TreeMap<>(
                        upload.mode() == Upload.Mode.APPEND ? places.getOrDefault(stock, Map.of()) : Map.of());
                Arrays.stream(sent.years()).forEach(year -> years.compute(year, (unused, old) -> sampled.get(stock)));
                places.put(stock, years);
            }
        }
        places.values().removeIf(Map::isEmpty);
    }

    void follow(UnaryOperator<String> resolve) {
        Map<String, Map<Integer, String>> before = new TreeMap<>(places);
        places.clear();
        before.forEach((stock, years) -> places.put(resolve.apply(stock), years));
    }

    /** A warning for each stock with temperatures from another place than the one that it has now. */
    Stream<DataWarning> outdatedIn(Dataset data) {
        Map<String, Boundary> boundaries = new HashMap<>();
        data.tables().boundaries().forEach(boundary -> boundaries.put(boundary.stock(), boundary));
        return places.entrySet().stream().flatMap(sampled -> {
            String stock = sampled.getKey();
            String now = Sampling.of(data.stock(stock), Optional.ofNullable(boundaries.get(stock)))
                    .place();
            return data
                    .series(stock, Metric.SST)
                    .flatMap(series -> Warnings.ofPlace(
                            series,
                            year -> !sampled.getValue().getOrDefault(year, now).equals(now)))
                    .stream();
        });
    }

    boolean isSameAs(Samplings other) {
        return places.equals(other.places);
    }
}
