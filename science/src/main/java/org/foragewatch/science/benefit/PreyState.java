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
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.linking.Predator;
import org.foragewatch.science.linking.StockSeries;
import org.foragewatch.science.support.SurplusProduction;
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
            String stock,
            String name,
            int lastYear,
            double shareOfMax,
            @Nullable Boolean belowOneThird,
            double recentExploitationRate,
            int predators,
            String predatorStocks) {}

    /** A row of the {@code prey_status} table. */
    record Status(
            String stock,
            String name,
            int year,
            @JsonProperty("b_over_bmsy") double ratio,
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
                    prey.add(new Row(
                            id,
                            name,
                            abundance.years()[abundance.size() - 1],
                            share,
                            Double.isNaN(share) ? null : share < 1.0 / 3,
                            recentExploitation(series, abundance, settings.recentYears()),
                            eaters.size(),
                            String.join(";", eaters)));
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

    /** Catch over abundance in the last years that have both in one unit; failing that, the rate that was uploaded. */
    private static double recentExploitation(StockSeries series, Series abundance, int recentYears) {
        return series.of(abundance.stock(), Metric.CATCH)
                .filter(catches -> SurplusProduction.onOneScale(abundance, catches))
                .map(catches ->
                        recentMean(catches, abundance, recentYears) / recentMean(abundance, catches, recentYears))
                .filter(Double::isFinite)
                .or(() -> series.of(abundance.stock(), Metric.EXPLOITATION_RATE)
                        .map(rates -> Outlook.recentMean(rates.values(), recentYears)))
                .orElse(Double.NaN);
    }

    private static double recentMean(Series series, Series sharingYears, int recentYears) {
        return Outlook.recentMean(
                Arrays.stream(series.years())
                        .filter(sharingYears::has)
                        .mapToDouble(series::at)
                        .toArray(),
                recentYears);
    }
}
