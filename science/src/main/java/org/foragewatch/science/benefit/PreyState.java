package org.foragewatch.science.benefit;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;
import org.foragewatch.science.linking.Predator;
import org.foragewatch.science.linking.StockSeries;
import org.jspecify.annotations.Nullable;

/**
 * How the linked prey stand.
 *
 * @param unusedLevels the entries of {@code reference_levels} that name no linked prey with data
 */
record PreyState(List<Row> prey, List<Status> status, List<String> unusedLevels) {

    private static final double OVERFISHED = 0.5;

    /** A row of the {@code prey} table; {@code predators} counts those that {@code predatorStocks} lists. */
    record Row(
            @Column(title = "Prey", about = "The id of the prey stock.", as = As.STOCK)
            String stock,

            @Column(title = "Name", about = "The prey's common name, else its name, else its id.")
            String name,

            @Column(title = "Last year", about = "The last year of its abundance series.", as = As.YEAR)
            int lastYear,

            @Column(
                    title = "Share of its largest size",
                    about = "Its last abundance over its largest; blank for an index with negative values.",
                    as = As.PERCENT)
            double shareOfMax,

            @Column(
                    title = "Below a third",
                    about =
                            "Whether share_of_max is under a third, below which seabirds tend to breed less well (Cury et al. 2011); blank where that is.")
            @Nullable
            Boolean belowOneThird,

            @Column(
                    title = "Recent exploitation",
                    about =
                            "The share caught a year over the last recent_years: catch over the whole stock's size, else exploitation_rate, else 1 - exp(-fishing_mortality); blank with none of these.",
                    as = As.PERCENT)
            double recentExploitationRate,

            @Column(title = "Predators", about = "The number of predators linked to it.")
            int predators,

            @Column(title = "Its predators", about = "The ids of those predators, joined by semicolons.", as = As.STOCK)
            String predatorStocks,

            @Column(
                    title = "Exploitation read from",
                    about = "Which series recent_exploitation_rate comes from; blank where that is.")
            Exploitation.@Nullable Source exploitationSource,

            @Column(
                    title = "Catch over spawning biomass",
                    about =
                            "Recent catch over ssb, which can pass 1 as young fish are caught too; blank unless its abundance is ssb in the unit of a catch.")
            double catchOverSpawners) {}

    /** A row of the {@code prey_status} table. */
    record Status(
            @Column(title = "Prey", about = "The id of the prey stock.", as = As.STOCK)
            String stock,

            @Column(title = "Name", about = "The prey's common name, else its name, else its id.")
            String name,

            @Column(title = "Year", about = "A year of its abundance series.", as = As.YEAR)
            int year,

            @Column(title = "Size over B_MSY", about = "Its abundance over its entry in reference_levels.")
            @JsonProperty("b_over_bmsy")
            double ratio,

            @Column(title = "Overfished", about = "Whether it is below half of B_MSY.")
            boolean overfished) {}

    static PreyState of(Dataset data, List<Link> links, BenefitSettings settings) {
        StockSeries series = new StockSeries(data, settings.linking().throughYear());
        Map<String, Double> levels = new TreeMap<>();
        settings.referenceLevels()
                .forEach((id, level) -> levels.put(data.stock(id).id(), level));
        List<Row> prey = new ArrayList<>();
        List<Status> status = new ArrayList<>();
        Map<String, List<String>> predators = links.stream()
                .collect(Collectors.groupingBy(
                        Link::prey, TreeMap::new, Collectors.mapping(Link::predator, Collectors.toList())));
        predators.forEach((id, eaters) -> series.abundance(id)
                .filter(abundance -> abundance.size() > 0)
                .ifPresent(abundance -> {
                    String name = Predator.nameOf(data.stock(id));
                    double share = shareOfMax(abundance.values());
                    Exploitation fishing = Exploitation.of(series, abundance, settings.recentYears());
                    prey.add(new Row(
                            id,
                            name,
                            abundance.years()[abundance.size() - 1],
                            share,
                            Double.isNaN(share) ? null : share < 1.0 / 3,
                            fishing.rate(),
                            eaters.size(),
                            String.join(";", eaters),
                            fishing.source(),
                            fishing.catchOverSpawners()));
                    Double level = levels.remove(id);
                    if (level != null) {
                        abundance
                                .byYear()
                                .forEach((year, value) -> status.add(
                                        new Status(id, name, year, value / level, value / level < OVERFISHED)));
                    }
                }));
        return new PreyState(prey, status, List.copyOf(levels.keySet()));
    }

    private static double shareOfMax(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return range.getMin() < 0 ? Double.NaN : values[values.length - 1] / range.getMax();
    }
}
