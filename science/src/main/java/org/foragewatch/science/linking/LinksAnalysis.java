package org.foragewatch.science.linking;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.analysis.Table;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.support.Phrases;
import org.jspecify.annotations.Nullable;

/** The {@code links} kind: every link, every predator considered with its years or its reason, and the audit. */
public final class LinksAnalysis implements Analysis<LinksAnalysis.Settings, List<LinksAnalysis.Considered>> {

    /** The method of Free, Jensen and Hilborn (2021), on which the fitted kinds also rest. */
    public static final String METHOD = "doi:10.1111/cobi.13709";

    /** Only linking's settings. */
    public record Settings(LinkSettings linking) {}

    /** All that is reported of one predator. */
    public record Considered(Predator predator, PopulationRow row, List<LinkRow> links, List<LinkAudit.Flag> flags) {}

    record LinkRow(
            String predator,
            String prey,
            Role role,
            Link.Origin origin,
            @Nullable Double dietShare,
            Link.Overlap overlap,
            String predatorName,
            String preyName) {}

    enum Status {
        INCLUDED,
        EXCLUDED
    }

    record PopulationRow(
            String stock,
            String name,
            Status status,
            @Nullable String reason,
            @Nullable Integer firstYear,
            @Nullable Integer lastYear,
            int years,
            double forageShare,
            double importantShare,
            double primaryShare) {}

    @Override
    public About about() {
        return new About(
                "links",
                "Predator-prey links",
                "Which prey stocks does each predator depend on, and in which years are both known?",
                METHOD,
                2);
    }

    @Override
    public Class<Settings> settingsType() {
        return Settings.class;
    }

    @Override
    public List<Considered> select(Dataset data, List<Link> links, Settings settings) {
        LinkSettings linking = settings.linking();
        Function<Stock, DietShares> diets = DietShares.index(data.tables().diets());
        List<Considered> considered = Stream.concat(
                        new Screening(data, linking).of(links).stream(),
                        new Unlinked(data, linking).besides(links).stream())
                .sorted(Comparator.comparing(outcome -> outcome.predator().id()))
                .map(outcome -> {
                    DietShares diet = diets.apply(data.stock(outcome.predator().id()));
                    return new Considered(
                            outcome.predator(),
                            populationRow(outcome, diet, linking),
                            outcome.links().stream()
                                    .map(link -> linkRow(data, link))
                                    .toList(),
                            LinkAudit.of(data, outcome, diet));
                })
                .toList();
        if (considered.isEmpty()) {
            throw new NotApplicableException("No stock is known as a predator. " + Screening.whatToUpload(linking));
        }
        return considered;
    }

    private static LinkRow linkRow(Dataset data, Link link) {
        return new LinkRow(
                link.predator(),
                link.prey(),
                link.role(),
                link.origin(),
                link.dietShare(),
                link.overlap(),
                Predator.nameOf(data.stock(link.predator())),
                Predator.nameOf(data.stock(link.prey())));
    }

    private static PopulationRow populationRow(Screening.Outcome outcome, DietShares diet, LinkSettings settings) {
        int[] window = outcome.population().map(Population::window).orElse(new int[0]);
        return new PopulationRow(
                outcome.predator().id(),
                outcome.predator().name(),
                outcome.included() ? Status.INCLUDED : Status.EXCLUDED,
                outcome.included() ? null : outcome.reason(),
                window.length == 0 ? null : window[0],
                window.length == 0 ? null : window[window.length - 1],
                window.length,
                diet.known() ? diet.total() : Double.NaN,
                diet.known() ? diet.atLeast(settings.minPreyShare()).total() : Double.NaN,
                diet.known() ? diet.shares().get(0).value() : Double.NaN);
    }

    @Override
    public Result run(List<Considered> predators, Settings settings, Execution execution) {
        List<LinkRow> links =
                predators.stream().flatMap(one -> one.links().stream()).toList();
        List<PopulationRow> populations =
                predators.stream().map(Considered::row).toList();
        List<LinkAudit.Flag> flags =
                predators.stream().flatMap(one -> one.flags().stream()).toList();
        return new Result(
                headline(links, populations, flags),
                List.of(
                        new Table<>("links", LinkRow.class, links),
                        new Table<>("populations", PopulationRow.class, populations),
                        new Table<>("audit", LinkAudit.Flag.class, flags)),
                List.of(
                        "A link says that a predator eats a taxon and meets a stock of it, not that it depends on that stock.",
                        "The audit only flags: a curated link is used as given, whatever its flags."),
                predators.stream().flatMap(one -> conclusions(one).stream()).toList());
    }

    private static List<Conclusion> conclusions(Considered one) {
        return one.row().status() == Status.INCLUDED
                ? one.predator().conclusions()
                : one.predator().linkConclusions();
    }

    private static String headline(List<LinkRow> links, List<PopulationRow> populations, List<LinkAudit.Flag> flags) {
        List<PopulationRow> included = populations.stream()
                .filter(row -> row.status() == Status.INCLUDED)
                .toList();
        long doubted = flags.stream()
                .filter(LinkAudit.Flag::doubtsTheLink)
                .map(flag -> Arrays.asList(flag.predator(), flag.prey()))
                .distinct()
                .count();
        return String.format(
                Locale.ROOT,
                "%,d of %s can be analysed, with %,d population-years; diets and ranges leave %s of %s unsupported.",
                included.size(),
                Phrases.count(populations.size(), "predator population"),
                included.stream().mapToInt(PopulationRow::years).sum(),
                doubted == 0 ? "none" : String.format(Locale.ROOT, "%,d", doubted),
                Phrases.count(links.size(), "link"));
    }
}
