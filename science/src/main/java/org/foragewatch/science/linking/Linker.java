package org.foragewatch.science.linking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.foragewatch.science.data.CuratedLink;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;

/** Links predators to prey stocks: as curated, or derived from diets, taxa and overlap by the rules of Free et al. (2021). */
public final class Linker {

    private final Dataset data;
    private final LinkSettings settings;
    private final StockSeries series;
    private final Function<Stock, DietShares> diets;
    private final Map<String, String> boundaries = new HashMap<>();
    private final Map<String, Range> ranges = new HashMap<>();
    private final Map<String, List<Prey>> preyByTaxon = new HashMap<>();

    private record Prey(String id, Series abundance, Range range) {}

    private record Candidate(Prey prey, Link.Overlap overlap, int sharedYears) {}

    private Linker(Dataset data, LinkSettings settings) {
        this.data = data;
        this.settings = settings;
        series = new StockSeries(data, settings.throughYear());
        diets = DietShares.index(data.tables().diets());
        data.tables()
                .boundaries()
                .forEach(row -> boundaries.put(data.stock(row.stock()).id(), row.wkt()));
    }

    /** Every link, by predator and with primary prey first. A curated link is listed even if its stocks have no data. */
    public static List<Link> link(Dataset data, LinkSettings settings) {
        Linker linker = new Linker(data, settings);
        List<Link> links = new ArrayList<>();
        if (settings.linkSource() != LinkSettings.Source.DERIVED) {
            links.addAll(linker.curated());
        }
        if (settings.linkSource() != LinkSettings.Source.CURATED) {
            links.addAll(
                    linker.derivedExceptFor(links.stream().map(Link::predator).collect(Collectors.toSet())));
        }
        return links.stream()
                .sorted(Comparator.comparing(Link::predator)
                        .thenComparing(Link::role)
                        .thenComparing(Link::prey))
                .toList();
    }

    /** The years that a derived link must leave, and below which the audit calls a window short. */
    static int yearsWanted(Stock predator) {
        return isSeabirdOrMammal(predator) ? 15 : 20;
    }

    static boolean isSeabirdOrMammal(Stock stock) {
        return stock.group().equals("seabird") || stock.group().equals("mammal");
    }

    private Collection<Link> curated() {
        // A stock and its alias can name one pair twice, and a prey must not be summed twice.
        Map<List<String>, Link> byPair = new HashMap<>();
        for (CuratedLink row : data.tables().links()) {
            Stock predator = data.stock(row.predator());
            Stock prey = data.stock(row.prey());
            Double share = diets.apply(predator).shareOf(prey).orElse(null);
            Link.Overlap overlap = range(predator).overlap(range(prey));
            byPair.merge(
                    List.of(Stock.caseless(predator.id()), Stock.caseless(prey.id())),
                    new Link(predator.id(), prey.id(), row.role(), Link.Origin.CURATED, share, overlap),
                    (first, second) -> first.role() == Role.PRIMARY ? first : second);
        }
        return byPair.values();
    }

    private List<Link> derivedExceptFor(Set<String> curatedPredators) {
        for (Stock stock : data.stocks()) {
            series.abundance(stock.id()).ifPresent(abundance -> {
                Prey prey = new Prey(stock.id(), abundance, range(stock));
                Taxa.of(stock)
                        .forEach(name -> preyByTaxon
                                .computeIfAbsent(name, key -> new ArrayList<>())
                                .add(prey));
            });
        }
        return data.stocks().stream()
                .filter(stock -> !curatedPredators.contains(stock.id()))
                .flatMap(stock -> derive(stock).stream())
                .toList();
    }

    private Collection<Link> derive(Stock predator) {
        DietShares diet = diets.apply(predator);
        Optional<Series> size = series.size(predator.id());
        if (!diet.known() || !diet.reaches(settings.minForageShare()) || size.isEmpty()) {
            return List.of();
        }
        Map<String, Link> links = new HashMap<>();
        int[] years = series.production(size.get()).years();
        boolean summable = true;
        for (DietShares.Share share : diet.atLeast(settings.minPreyShare()).shares()) {
            Role role = links.isEmpty() ? Role.PRIMARY : Role.SECONDARY;
            for (Candidate candidate : candidates(predator, share, years)) {
                Prey prey = candidate.prey();
                int[] left = shared(years, prey);
                boolean inTonnes = prey.abundance().inTonnes();
                if (left.length >= yearsWanted(predator) && (links.isEmpty() || (summable && inTonnes))) {
                    links.putIfAbsent(
                            prey.id(),
                            new Link(
                                    predator.id(),
                                    prey.id(),
                                    role,
                                    Link.Origin.DERIVED,
                                    share.value(),
                                    candidate.overlap()));
                    summable = inTonnes;
                    years = left;
                }
            }
        }
        return links.values();
    }

    private List<Candidate> candidates(Stock predator, DietShares.Share share, int[] years) {
        Range range = range(predator);
        List<Candidate> candidates = new ArrayList<>();
        for (String name : share.names()) {
            for (Prey prey : preyByTaxon.getOrDefault(name, List.of())) {
                Link.Overlap overlap = range.overlap(prey.range());
                if (overlap != Link.Overlap.NONE && !prey.id().equals(predator.id())) {
                    candidates.add(new Candidate(prey, overlap, shared(years, prey).length));
                }
            }
        }
        candidates.sort(Comparator.comparingInt(Candidate::sharedYears)
                .reversed()
                .thenComparing(candidate -> candidate.prey().id()));
        return candidates;
    }

    private static int[] shared(int[] years, Prey prey) {
        return Arrays.stream(years).filter(prey.abundance()::has).toArray();
    }

    private Range range(Stock stock) {
        return ranges.computeIfAbsent(stock.id(), id -> new Range(stock, boundaries.get(id)));
    }
}
