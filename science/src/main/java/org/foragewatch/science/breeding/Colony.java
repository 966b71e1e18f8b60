package org.foragewatch.science.breeding;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.linking.Predator;
import org.foragewatch.science.linking.StockSeries;

/**
 * A stock with breeding success, as {@code breeding} reads it.
 *
 * @param prey its primary prey, in byte order of id
 * @param series its success and those of its prey's series that exist
 * @param seasons empty if its prey cannot be summed
 * @param preyFault why not; otherwise empty
 */
record Colony(Stock stock, List<Stock> prey, List<SeriesId> series, Optional<Seasons> seasons, String preyFault) {

    static Colony of(Series success, List<Link> links, StockSeries held, BreedingSettings settings) {
        Predator predator = Predator.of(held, success.stock(), links);
        List<Stock> prey = predator.primaryPrey().stream()
                .map(Predator.Prey::stock)
                .sorted(Comparator.comparing(Stock::id, Stock.BYTE_ORDER))
                .toList();
        List<Series> parts = prey.stream()
                .flatMap(stock -> amountOf(stock, held, settings).stream())
                .toList();
        Optional<String> fault = faultOf(prey, parts, settings);
        return new Colony(
                predator.stock(),
                prey,
                Stream.concat(Stream.of(success), parts.stream())
                        .map(Series::id)
                        .toList(),
                fault.isPresent()
                        ? Optional.empty()
                        : Optional.of(Seasons.of(success, StockSeries.sum(parts), settings)),
                fault.orElse(""));
    }

    private static Optional<Series> amountOf(Stock prey, StockSeries held, BreedingSettings settings) {
        return settings.preyMetric() == null ? held.abundance(prey.id()) : held.of(prey.id(), settings.preyMetric());
    }

    private static Optional<String> faultOf(List<Stock> prey, List<Series> parts, BreedingSettings settings) {
        if (prey.isEmpty()) {
            return Optional.of("It is linked to no prey: name its prey in a links table.");
        }
        List<String> awaited = prey.stream()
                .map(Stock::id)
                .filter(id -> parts.stream().noneMatch(part -> part.stock().equals(id)))
                .toList();
        if (!awaited.isEmpty()) {
            String metric = settings.preyMetric() == null
                    ? "biomass, ssb, abundance or index"
                    : settings.preyMetric().label();
            return Optional.of("It waits for the %s of its prey %s.".formatted(metric, String.join(", ", awaited)));
        }
        return parts.stream()
                .filter(part -> Arrays.stream(part.values()).anyMatch(value -> value < 0))
                .findFirst()
                .map(part ->
                        "The %s of its prey %s is negative in some years, so a share of its largest value means nothing."
                                .formatted(part.metric().label(), part.stock()))
                .or(() -> StockSeries.mixedUnits(parts));
    }

    /** Its prey as tables name it: ids joined by semicolons. */
    String preyIds() {
        return String.join(";", prey.stream().map(Stock::id).toList());
    }

    /** Its prey as sentences name it. */
    String preyLabels() {
        return String.join(" and ", prey.stream().map(Stock::label).toList());
    }
}
