package org.foragewatch.science.breeding;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.linking.StockSeries;

/** The {@code breeding} kind: tests the threshold of Cury et al. (2011) on each colony. */
public final class BreedingAnalysis implements Analysis<BreedingSettings, List<Colony>> {

    private static final int VERSION = 1;
    // At worst, when a threshold is searched for.
    private static final double SECONDS_PER_SEASON = 1e-4;

    @Override
    public About about() {
        return new About(
                "breeding",
                "Breeding success",
                "Do seabirds and seals raise fewer young when prey is scarce?",
                "doi:10.1126/science.1212928",
                VERSION);
    }

    @Override
    public Description description() {
        return BreedingDescription.DESCRIPTION;
    }

    @Override
    public Class<BreedingSettings> settingsType() {
        return BreedingSettings.class;
    }

    @Override
    public List<Colony> select(Dataset data, List<Link> links, BreedingSettings settings) {
        StockSeries held = new StockSeries(data, settings.throughYear());
        List<Series> successes = data.stocks().stream()
                .flatMap(stock -> held.of(stock.id(), Metric.BREEDING_SUCCESS).stream())
                .toList();
        if (successes.isEmpty()) {
            throw new NotApplicableException(
                    "Upload a breeding_success series for a seabird or seal colony, and a links table that names its prey.");
        }
        Predicate<String> excluded = data.among(settings.exclude());
        Map<String, List<Link>> byPredator = links.stream().collect(Collectors.groupingBy(Link::predator));
        List<Colony> colonies = successes.stream()
                .filter(success -> !excluded.test(success.stock()))
                .map(success -> Colony.of(success, byPredator.getOrDefault(success.stock(), List.of()), held, settings))
                .toList();
        if (colonies.isEmpty()) {
            throw new NotApplicableException("Every stock with breeding_success is listed in the setting exclude.");
        }
        return colonies;
    }

    @Override
    public double work(List<Colony> colonies, BreedingSettings settings) {
        return SECONDS_PER_SEASON
                * colonies.stream()
                        .flatMap(colony -> colony.seasons().stream())
                        .mapToInt(Seasons::count)
                        .sum();
    }

    @Override
    public Result run(List<Colony> colonies, BreedingSettings settings, Execution execution) {
        Outcome.Rules rules = Outcome.Rules.of(settings);
        List<Tested> alone = execution.map(
                colonies,
                colony -> new Tested(
                        List.of(colony),
                        colony.seasons()
                                .map(seasons -> test("breeding", seasons, rules, execution))
                                .orElseGet(() -> Outcome.withoutPrey(colony.preyFault()))));
        List<Tested> pooled = execution.map(sharingPrey(alone), members -> {
            Seasons seasons = Seasons.pooled(members.stream()
                    .flatMap(colony -> colony.seasons().stream())
                    .toList());
            return new Tested(members, test("breeding-pooled", seasons, rules, execution));
        });
        return new Evidence(alone, pooled, settings).result();
    }

    private static Outcome test(String part, Seasons seasons, Outcome.Rules rules, Execution execution) {
        return execution.remember(part, Fingerprint.of(VERSION, seasons, rules), () -> Outcome.of(seasons, rules));
    }

    private static List<List<Colony>> sharingPrey(List<Tested> colonies) {
        Collection<List<Colony>> byPrey = colonies.stream()
                .filter(one -> one.outcome().isPooled())
                .map(Tested::colony)
                .collect(Collectors.groupingBy(Colony::preyIds, TreeMap::new, Collectors.toList()))
                .values();
        return byPrey.stream().filter(members -> members.size() > 1).toList();
    }
}
