package org.foragewatch.science.linking;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.foragewatch.science.data.CuratedLink;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;

/** Finds the predators for which no link could be derived, and the rule that stopped each. */
final class Unlinked {

    private final Dataset data;
    private final LinkSettings settings;
    private final StockSeries series;
    private final Function<Stock, DietShares> diets;
    private final Set<String> taxaWithData;

    Unlinked(Dataset data, LinkSettings settings) {
        this.data = data;
        this.settings = settings;
        series = new StockSeries(data, settings.throughYear());
        diets = DietShares.index(data.tables().diets());
        taxaWithData = data.stocks().stream()
                .filter(stock -> series.abundance(stock.id()).isPresent())
                .flatMap(stock -> Taxa.of(stock).stream())
                .collect(Collectors.toSet());
    }

    /** A stock counts as a predator if its species has a diet anywhere, it has a curated link, or it is no fish. */
    List<Screening.Outcome> besides(List<Link> links) {
        if (settings.linkSource() == LinkSettings.Source.CURATED) {
            return List.of();
        }
        Set<String> linked = links.stream().map(Link::predator).collect(Collectors.toSet());
        Predicate<String> curated = data.among(
                data.tables().links().stream().map(CuratedLink::predator).toList());
        Set<String> withDiet = data.tables().diets().stream()
                .map(row -> Stock.key(row.predator()))
                .collect(Collectors.toSet());
        return data.stocks().stream()
                .filter(stock -> !linked.contains(stock.id()))
                .filter(stock -> withDiet.contains(Stock.key(stock.species()))
                        || curated.test(stock.id())
                        || Linker.isSeabirdOrMammal(stock))
                .map(stock -> new Screening.Outcome(
                        Predator.of(series, stock.id(), List.of()), List.of(), Optional.empty(), reason(stock)))
                .toList();
    }

    private String reason(Stock predator) {
        DietShares diet = diets.apply(predator);
        DietShares important = diet.atLeast(settings.minPreyShare());
        if (data.onlyBreeds(predator.id())) {
            return "It has breeding success but no size series, so no link can be derived: name its prey in a links table.";
        }
        if (!diet.known()) {
            return "The diets table has no rows for its species (%s) and region (%s)."
                    .formatted(orUnknown(predator.species()), orUnknown(predator.region()));
        }
        if (!diet.reaches(settings.minForageShare())) {
            return String.format(
                    Locale.ROOT,
                    "Forage species make up %.3f of its diet, less than min_forage_share (%s).",
                    diet.total(),
                    settings.minForageShare());
        }
        if (!important.known()) {
            return "No prey taxon reaches min_prey_share (%s) of its diet.".formatted(settings.minPreyShare());
        }
        Optional<Series> size = series.size(predator.id());
        if (size.isEmpty()) {
            return Screening.NO_SIZE;
        }
        int years = series.production(size.get()).years().length;
        int wanted = Linker.yearsWanted(predator);
        if (years < wanted) {
            return "Years with its production: %s, and a derived link needs %s.".formatted(years, wanted);
        }
        if (important.shares().stream().allMatch(share -> Collections.disjoint(taxaWithData, share.names()))) {
            return "No stock of its main prey (%s) has a series: upload one, with its species in the stocks table."
                    .formatted(important.taxa());
        }
        return "No other stock of its main prey (%s) both overlaps it and shares %s years with its production."
                .formatted(important.taxa(), wanted);
    }

    private static String orUnknown(String text) {
        return text.isEmpty() ? "not given" : text;
    }
}
