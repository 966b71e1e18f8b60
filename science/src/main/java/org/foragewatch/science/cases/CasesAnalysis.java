package org.foragewatch.science.cases;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.analysis.Table;
import org.foragewatch.science.cases.Member.Assessment;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.support.Phrases;
import org.foragewatch.science.support.Selection;

/** The order in which jointly depleted predators and prey recovered, after Samhouri et al. (2017). */
public final class CasesAnalysis implements Analysis<CasesSettings, CasesAnalysis.Inputs> {

    private static final double ALPHA = 0.05;

    @Override
    public About about() {
        return new About(
                "recovery-cases",
                "Observed recoveries",
                "In which order did depleted predators and their prey recover?",
                "doi:10.1038/s41559-016-0068",
                2);
    }

    @Override
    public Description description() {
        return CasesDescription.DESCRIPTION;
    }

    @Override
    public Class<CasesSettings> settingsType() {
        return CasesSettings.class;
    }

    @Override
    public Inputs select(Dataset data, List<Link> links, CasesSettings settings) {
        var preyByPredator = Selection.preyByPredator(
                links.stream()
                        .filter(link -> !link.predator().equals(link.prey()))
                        .toList(),
                data.among(settings.exclude()));
        Selection.requireSizedPair(data, preyByPredator);
        preyByPredator.keySet().removeIf(data::onlyBreeds);
        Map<String, Double> references =
                byId(data, settings.useMeanReference() ? Map.of() : settings.referenceLevels());
        Map<String, Double> levels = byId(data, settings.trophicLevels());
        Set<String> ids = new TreeSet<>(preyByPredator.keySet());
        preyByPredator.values().forEach(ids::addAll);
        SortedMap<String, Member> members = new TreeMap<>();
        for (String id : ids) {
            Stock stock = data.stock(id);
            members.put(
                    id,
                    new Member(
                            Selection.named(stock),
                            Selection.firstObserved(data, id, Metric.STOCK_SIZE, settings.throughYear()),
                            references.get(stock.id()),
                            levels.get(stock.id()),
                            settings.dropSpecies().stream()
                                    .map(Stock::key)
                                    .anyMatch(Stock.key(stock.species())::equals)));
        }
        return new Inputs(
                members,
                preyByPredator.entrySet().stream()
                        .flatMap(entry -> entry.getValue().stream().map(prey -> List.of(entry.getKey(), prey)))
                        .toList());
    }

    /** The entries under the dataset's spelling of each id. An entry under the id itself outranks one under an alias. */
    private static Map<String, Double> byId(Dataset data, Map<String, Double> typed) {
        Map<String, Double> byId = new HashMap<>();
        new TreeMap<>(typed).forEach((name, value) -> {
            String id = data.stock(name).id();
            byId.merge(id, value, (held, next) -> Stock.key(name).equals(Stock.key(id)) ? next : held);
        });
        return byId;
    }

    @Override
    public Result run(Inputs inputs, CasesSettings settings, Execution execution) {
        SortedMap<String, Assessment> stocks = new TreeMap<>();
        inputs.members().forEach((id, member) -> stocks.put(id, member.assess(settings)));
        List<Pair> pairs = inputs.links().stream()
                .map(link -> new Pair(requireNonNull(stocks.get(link.get(0))), requireNonNull(stocks.get(link.get(1)))))
                .toList();
        List<Pair> withoutSpecies =
                pairs.stream().filter(pair -> !pair.hasDroppedSpecies()).toList();
        List<Rows.Case> cases = new ArrayList<>();
        List<Rows.Tally> tests = new ArrayList<>();
        for (String scheme : new TreeSet<>(settings.schemes().keySet())) {
            List<Rows.Case> found = cases(pairs, scheme, settings);
            cases.addAll(found);
            tests.add(Rows.Tally.of(scheme, Rows.Subset.ALL, found));
            tests.add(Rows.Tally.of(
                    scheme,
                    Rows.Subset.SETTLED,
                    found.stream().filter(Rows.Case::settled).toList()));
            tests.add(Rows.Tally.of(scheme, Rows.Subset.WITHOUT_SPECIES, cases(withoutSpecies, scheme, settings)));
        }
        List<Rows.Tally> main = tests.stream()
                .filter(row -> row.scheme().equals(settings.headlineScheme()))
                .toList();
        List<Rows.Summary> summaries =
                stocks.values().stream().map(Assessment::summary).toList();
        return new Result(
                headline(main.get(0), main.get(1), pairs),
                List.of(
                        new Table<>("stocks", Rows.Summary.class, summaries),
                        new Table<>(
                                "periods",
                                Rows.Period.class,
                                stocks.values().stream()
                                        .flatMap(stock -> stock.periods().stream())
                                        .toList()),
                        new Table<>("pairs", Rows.Case.class, cases),
                        new Table<>("tests", Rows.Tally.class, tests)),
                notes(summaries, settings),
                conclusions(stocks.values(), pairs, main.get(0), settings));
    }

    private static List<Rows.Case> cases(List<Pair> pairs, String scheme, CasesSettings settings) {
        CasesSettings.Scheme rules = requireNonNull(settings.schemes().get(scheme));
        return pairs.stream()
                .flatMap(pair -> pair.cases(scheme, rules).stream())
                .toList();
    }

    private static String headline(Rows.Tally all, Rows.Tally settled, List<Pair> pairs) {
        if (all.cases() == 0) {
            return "By the rules of Samhouri et al. (2017), no joint depletion of a predator and its prey counts as a case, in %s with enough data."
                    .formatted(Phrases.count(
                            pairs.stream().filter(Pair::isAssessed).count(), "pair"));
        }
        return ("By the rules of Samhouri et al. (2017), of %s of a predator and its prey, %s ended together, %s predator first and %s prey first (%s for equal shares);"
                        + " counting only recoveries seen before the data stop, %s, %s and %s.")
                .formatted(
                        Phrases.count(all.cases(), "joint depletion"),
                        all.synchronous(),
                        all.predatorFirst(),
                        all.preyFirst(),
                        Phrases.pValue(all.pThree()),
                        settled.synchronous(),
                        settled.predatorFirst(),
                        settled.preyFirst());
    }

    private static List<String> notes(List<Rows.Summary> stocks, CasesSettings settings) {
        List<String> notes = new ArrayList<>(
                List.of(
                        "The headline uses the scheme " + settings.headlineScheme()
                                + ". A subset with no cases has blank statistics.",
                        "A depletion still open when its series stops is counted as ending then. The subset settled keeps only pathways that were observed.",
                        "Cases that share a stock are not independent, and the tests ignore that. The order of recovery does not show its cause."));
        notes.addAll(Phrases.noteOn(
                "The reference is the mean of the series, not a B_MSY from reference_levels, for",
                stocks.stream()
                        .filter(row -> row.referenceSource() == Rows.Source.MEAN)
                        .map(Rows.Summary::stock)));
        notes.addAll(Phrases.noteOn(
                "Left out, with fewer than " + Phrases.count(settings.minYears(), "value")
                        + " or a reference that is not positive",
                stocks.stream().filter(row -> row.status() != Rows.Status.OK).map(Rows.Summary::stock)));
        return notes;
    }

    private static List<Conclusion> conclusions(
            Collection<Assessment> stocks, List<Pair> pairs, Rows.Tally all, CasesSettings settings) {
        List<Conclusion> conclusions = new ArrayList<>();
        stocks.stream()
                .filter(each -> each.summary().status() == Rows.Status.OK)
                .forEach(each -> {
                    Stock stock = each.member().stock();
                    List<SeriesId> series = Selection.ids(each.member().size());
                    conclusions.add(Conclusion.population(stock, series));
                    conclusions.add(Conclusion.outcome(
                            "state", stock.id(), "the state of " + stock.label(), state(each.periods()), series));
                });
        List<Pair> assessed = pairs.stream().filter(Pair::isAssessed).toList();
        for (Pair pair : assessed) {
            Stock predator = pair.predator().member().stock();
            Stock prey = pair.prey().member().stock();
            List<String> pathways = cases(List.of(pair), all.scheme(), settings).stream()
                    .map(row -> Phrases.label(row.pathway()))
                    .toList();
            String label = "the order in which %s and its prey %s recovered".formatted(predator.label(), prey.label());
            conclusions.add(Conclusion.link(predator, prey, "", pair.series()));
            conclusions.add(Conclusion.outcome(
                            "pathway",
                            predator.id(),
                            label,
                            pathways.isEmpty() ? "no_case" : String.join(", ", pathways),
                            pair.series())
                    .withPrey(prey.id()));
        }
        if (all.cases() > 0) {
            conclusions.add(Conclusion.outcome(
                    "shares",
                    "",
                    "the difference between the shares of the three pathways",
                    all.pThree() < ALPHA ? "significant" : "not_significant",
                    Selection.union(assessed, Pair::series)));
        }
        return conclusions;
    }

    private static String state(List<Rows.Period> periods) {
        if (periods.isEmpty()) {
            return "never_depleted";
        }
        return periods.get(periods.size() - 1).recovered() ? "recovered" : "depleted";
    }

    /**
     * The stocks in pairs, by id.
     *
     * @param links each a predator's id and then its prey's
     */
    public record Inputs(SortedMap<String, Member> members, List<List<String>> links) {}
}
