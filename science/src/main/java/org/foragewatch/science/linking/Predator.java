package org.foragewatch.science.linking;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.data.Stock;
import org.jspecify.annotations.Nullable;

/**
 * Who a result is about and which series it rests on. It holds no values, and of each stock only the name, so that it
 * changes only when a result's wording must.
 *
 * @param ownSeries its size and its catch, as far as it has them
 */
public record Predator(Stock stock, List<SeriesId> ownSeries, List<Prey> prey) {

    private static final String COMMON_NAME = "common_name";

    /** A linked prey; its abundance is null while it has no data. */
    public record Prey(Stock stock, Role role, @Nullable SeriesId abundance) {}

    /** The stock with that id, and those of its links. */
    public static Predator of(StockSeries series, String id, List<Link> links) {
        return new Predator(
                nameOnly(series.data().stock(id)),
                Stream.concat(series.size(id).stream(), series.of(id, Metric.CATCH).stream())
                        .map(Series::id)
                        .toList(),
                links.stream()
                        .map(link -> new Prey(
                                nameOnly(series.data().stock(link.prey())),
                                link.role(),
                                series.abundance(link.prey()).map(Series::id).orElse(null)))
                        .toList());
    }

    /** The stock without the columns that its {@link Stock#label label} does not read. */
    public static Stock nameOnly(Stock stock) {
        return new Stock(stock.id(), Map.of(COMMON_NAME, nameOf(stock)));
    }

    /** The common name, else the name, else the id. */
    public static String nameOf(Stock stock) {
        return Stream.of(stock.column(COMMON_NAME), stock.column("name"))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(stock.id());
    }

    public String id() {
        return stock.id();
    }

    public String name() {
        return nameOf(stock);
    }

    /** Its primary prey; all of them if none is primary. */
    public List<Prey> primaryPrey() {
        List<Prey> primary =
                prey.stream().filter(one -> one.role() == Role.PRIMARY).toList();
        return primary.isEmpty() ? prey : primary;
    }

    /** Its own series and those of all its prey: secondary prey too, since they bound the years of every model. */
    public List<SeriesId> series() {
        return Stream.concat(ownSeries.stream(), prey.stream().flatMap(one -> Stream.ofNullable(one.abundance())))
                .distinct()
                .toList();
    }

    /** That it is analysed, and its links. */
    public List<Conclusion> conclusions() {
        return Stream.concat(Stream.of(Conclusion.population(stock, series())), linkConclusions().stream())
                .toList();
    }

    List<Conclusion> linkConclusions() {
        return prey.stream()
                .map(one -> Conclusion.link(
                        stock,
                        one.stock(),
                        one.role().name().toLowerCase(Locale.ROOT),
                        Stream.concat(ownSeries.stream(), Stream.ofNullable(one.abundance()))
                                .distinct()
                                .toList()))
                .toList();
    }
}
