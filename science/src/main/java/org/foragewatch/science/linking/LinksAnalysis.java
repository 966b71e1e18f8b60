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
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;
import org.foragewatch.science.description.Description;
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
            @Column(title = "Predator", about = "The id of the predator population.", as = As.STOCK)
            String predator,

            @Column(title = "Prey", about = "The id of the prey stock.", as = As.STOCK)
            String prey,

            @Column(
                    title = "Role",
                    about =
                            "Primary prey are summed as the main covariate; all linked prey together are the composite prey.")
            Role role,

            @Column(
                    title = "Origin",
                    about = "Curated if it is a row of the links table, or derived from diets, taxa and ranges.")
            Link.Origin origin,

            @Column(
                    title = "Share of the diet",
                    about =
                            "The largest share of the predator's diet among the taxa that cover this prey; blank if none does or the diet is unknown.",
                    as = As.PERCENT)
            @Nullable
            Double dietShare,

            @Column(
                    title = "Evidence of overlap",
                    about =
                            "What shows that the two stocks meet: boundaries, area codes or a region; none if they do not, or if nothing shows it.")
            Link.Overlap overlap,

            @Column(title = "Predator's name", about = "The predator's common name, else its name, else its id.")
            String predatorName,

            @Column(title = "Prey's name", about = "The prey's common name, else its name, else its id.")
            String preyName) {}

    enum Status {
        INCLUDED,
        EXCLUDED
    }

    record PopulationRow(
            @Column(title = "Predator", about = "The id of the predator population.", as = As.STOCK)
            String stock,

            @Column(title = "Name", about = "The predator's common name, else its name, else its id.")
            String name,

            @Column(title = "Status", about = "Whether the predator is included in the fitted analyses.")
            Status status,

            @Column(title = "Why it is left out", about = "Every rule that excludes it; blank if it is included.")
            @Nullable
            String reason,

            @Column(
                    title = "First year",
                    about = "The first year with both its production and its prey; blank if there is none.",
                    as = As.YEAR)
            @Nullable
            Integer firstYear,

            @Column(
                    title = "Last year",
                    about = "The last year with both its production and its prey; blank if there is none.",
                    as = As.YEAR)
            @Nullable
            Integer lastYear,

            @Column(
                    title = "Years",
                    about = "The number of years with both its production and its prey, which need not be consecutive.")
            int years,

            @Column(
                    title = "Forage fish in the diet",
                    about =
                            "The sum of the shares of all taxa in its diet rows, which can pass 1 as they are separate estimates; blank with no diet.",
                    as = As.PERCENT)
            double forageShare,

            @Column(
                    title = "Important prey in the diet",
                    about = "The sum of the shares that reach min_prey_share; blank with no diet.",
                    as = As.PERCENT)
            double importantShare,

            @Column(
                    title = "Largest prey in the diet",
                    about = "The share of its most eaten taxon; blank with no diet.",
                    as = As.PERCENT)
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
    public Description description() {
        return LinksDescription.DESCRIPTION;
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
        long colonies = populations.stream()
                .filter(row -> row.reason() != null && row.reason().contains(Screening.ONLY_BREEDS))
                .count();
        return String.format(
                Locale.ROOT,
                "By the rules of Free et al. (2021), %,d of %s can be analysed%s, with %,d population-years%s; diets and ranges leave %s of %s unsupported.",
                included.size(),
                Phrases.count(populations.size(), "predator population"),
                colonies == 0 ? "" : " for growth",
                included.stream().mapToInt(PopulationRow::years).sum(),
                colonies == 0 ? "" : ", and %s only for breeding success".formatted(colonies),
                doubted == 0 ? "none" : String.format(Locale.ROOT, "%,d", doubted),
                Phrases.count(links.size(), "link"));
    }
}
