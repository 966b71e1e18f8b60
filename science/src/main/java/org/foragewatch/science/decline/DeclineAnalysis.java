package org.foragewatch.science.decline;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.analysis.Table;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.decline.Regressions.Term;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.support.FishingRates;
import org.foragewatch.science.support.Phrases;
import org.foragewatch.science.support.Progress;
import org.foragewatch.science.support.Selection;
import org.jspecify.annotations.Nullable;

/** Relates each predator's worst decline to the fishing of it and of its prey, after Soudijn et al. (2021). */
public final class DeclineAnalysis implements Analysis<DeclineSettings, DeclineAnalysis.Inputs> {

    /** For finding its windows, and as much again for its share of the sensitivity table. */
    static final double SECONDS_PER_PREDATOR = 5e-4;

    private static final double SMOOTHING_SECONDS_PER_YEAR_CUBED = 2e-9;
    private static final double NOTABLE_RATIO = 0.05;

    @Override
    public About about() {
        return new About(
                "decline",
                "Predator declines",
                "Were predators' worst declines milder where their prey was fished too?",
                "doi:10.1073/pnas.1917079118",
                2);
    }

    @Override
    public Description description() {
        return DeclineDescription.DESCRIPTION;
    }

    @Override
    public Class<DeclineSettings> settingsType() {
        return DeclineSettings.class;
    }

    @Override
    public Inputs select(Dataset data, List<Link> links, DeclineSettings settings) {
        Predicate<String> excluded = data.among(settings.exclude());
        var preyByPredator = Selection.preyByPredator(links, stock -> false);
        if (predators(data, preyByPredator, excluded, null).findAny().isEmpty()) {
            throw new NotApplicableException(
                    "Upload links, and for a linked predator and its prey both an"
                            + " exploitation_rate or fishing_mortality series and a biomass or ssb series, the prey's in a unit of mass.");
        }
        return new Inputs(predators(data, preyByPredator, excluded, settings.throughYear())
                .filter(predator -> predator.years().size() >= settings.minYears())
                .toList());
    }

    private static Stream<Predator> predators(
            Dataset data,
            SortedMap<String, SortedSet<String>> preyByPredator,
            Predicate<String> excluded,
            @Nullable Integer throughYear) {
        return preyByPredator.entrySet().stream()
                .flatMap(
                        entry -> Predator.select(
                                data, entry.getKey(), entry.getValue(), !excluded.test(entry.getKey()), throughYear)
                                .stream());
    }

    @Override
    public double work(Inputs inputs, DeclineSettings settings) {
        return inputs.predators().stream()
                .mapToDouble(predator -> seconds(predator) + SECONDS_PER_PREDATOR)
                .sum();
    }

    @Override
    public List<String> workSettings() {
        return List.of("through_year", "min_years");
    }

    private static double seconds(Predator predator) {
        return SECONDS_PER_PREDATOR
                + SMOOTHING_SECONDS_PER_YEAR_CUBED * Math.pow(predator.years().size(), 3);
    }

    @Override
    public Result run(Inputs inputs, DeclineSettings settings, Execution execution) {
        Progress progress = new Progress(execution, work(inputs, settings));
        int longest = Math.max(settings.longest(), Sensitivity.LONGEST);
        List<Declines> all = execution.map(inputs.predators(), predator -> {
            progress.advance(seconds(predator));
            return execution.remember(
                    "decline", Fingerprint.of(predator, longest), () -> Declines.of(predator, longest));
        });
        Optional<Regressions> regressions = Regressions.of(
                Sensitivity.includedWindows(all, settings.method(), settings.shortest(), settings.longest()));
        List<Rows.Sensitivity> sensitivity = Sensitivity.of(all, execution, progress);

        List<Rows.Window> windows = new ArrayList<>();
        List<Rows.Year> series = new ArrayList<>();
        List<Conclusion> conclusions = new ArrayList<>();
        Set<SeriesId> regressed = new LinkedHashSet<>();
        for (Declines declines : all) {
            Predator predator = declines.predator();
            declines.worst(settings.method(), settings.shortest(), settings.longest())
                    .ifPresent(window -> {
                        windows.add(Rows.Window.of(predator, window, regressions));
                        series.addAll(Rows.Year.of(declines, window));
                        conclusions.addAll(conclusions(predator, window));
                        regressed.addAll(predator.included() ? predator.series() : List.of());
                    });
        }
        regressions.ifPresent(fitted -> conclusions.addAll(conclusions(fitted, List.copyOf(regressed))));
        return new Result(
                regressions
                        .map(fitted -> headline(fitted.best(), sensitivity))
                        .orElseGet(() -> headlineWithoutModels(windows, settings)),
                List.of(
                        new Table<>("windows", Rows.Window.class, windows),
                        new Table<>("series", Rows.Year.class, series),
                        new Table<>(
                                "models",
                                Rows.Model.class,
                                regressions.map(Rows.Model::of).orElse(List.of())),
                        new Table<>("sensitivity", Rows.Sensitivity.class, sensitivity)),
                notes(inputs, windows, settings),
                conclusions);
    }

    private static String headline(Regressions.Fit best, List<Rows.Sensitivity> sensitivity) {
        Term term = best.model() == Regressions.Model.INTERACTION ? Term.INTERACTION : Term.FORAGE;
        String finding = "%s where prey was fished harder (%s)"
                .formatted(best.estimate(term) > 0 ? "milder" : "deeper", Phrases.pValue(best.pValue(term)));
        String pattern = switch (best.model()) {
            case SIMPLE -> "the worst declines show no clear association with the fishing of prey";
            case ADDITIVE -> "the worst declines were " + finding;
            case INTERACTION -> "the decline that goes with heavier fishing of the predator was " + finding;
        };
        return "By the regressions of Soudijn et al. (2021) on %s, %s; the same model is best under %s of %s definitions of a decline."
                .formatted(
                        Phrases.count(best.n(), "predator"),
                        pattern,
                        sensitivity.stream()
                                .filter(row -> row.bestModel() == best.model())
                                .count(),
                        sensitivity.size());
    }

    private static String headlineWithoutModels(List<Rows.Window> windows, DeclineSettings settings) {
        long included = windows.stream().filter(Rows.Window::included).count();
        return included < Regressions.FEWEST_PREDATORS
                ? "Declines cannot be related to fishing as in Soudijn et al. (2021): that takes %s predators with %s usable years, and the data give %s."
                        .formatted(Regressions.FEWEST_PREDATORS, settings.minYears(), included)
                : "The fishing rates of these %s predators and their prey vary too little to tell their effects apart."
                        .formatted(included);
    }

    private static List<String> notes(Inputs inputs, List<Rows.Window> windows, DeclineSettings settings) {
        List<String> notes = new ArrayList<>(List.of(
                "This is an association across stocks, not proof of cause, and predators that share prey are not independent.",
                ("A predator appears only with %s years that have its size, its fishing rate and that of a prey sized"
                                + " in tonnes, %s of them in a row.")
                        .formatted(settings.minYears(), settings.shortest())));
        notes.addAll(FishingRates.AS_SHARE_CAUGHT.noteOn(Selection.union(inputs.predators(), Predator::series)));
        notes.addAll(flag(
                windows,
                row -> Boolean.TRUE.equals(row.predatorExceedsForage()),
                "The linked prey weigh less than the predator, and may be too few to feed it, for"));
        notes.addAll(flag(
                windows,
                row -> row.cooksDistance() > 0.5,
                "The interaction model leans heavily (Cook's distance above 0.5) on"));
        notes.addAll(flag(windows, row -> row.biomassRatio() >= 1, "Even the worst window is no decline for"));
        return notes;
    }

    private static List<String> flag(List<Rows.Window> windows, Predicate<Rows.Window> test, String note) {
        return Phrases.noteOn(note, windows.stream().filter(test).map(Rows.Window::stock));
    }

    private static List<Conclusion> conclusions(Predator predator, Declines.Window window) {
        Stock stock = predator.stock();
        List<Conclusion> conclusions = new ArrayList<>();
        if (predator.included()) {
            conclusions.add(Conclusion.population(stock, predator.series()));
        }
        for (Stock prey : predator.prey()) {
            List<SeriesId> series = predator.series().stream()
                    .filter(id -> id.stock().equals(prey.id()) || id.stock().equals(stock.id()))
                    .toList();
            conclusions.add(Conclusion.link(stock, prey, "", series));
        }
        String label = "the share of %s left after its worst decline".formatted(stock.label());
        conclusions.add(Conclusion.outcome("window", stock.id(), label, "", predator.series())
                .withEstimate(window.biomassRatio(), NOTABLE_RATIO));
        return conclusions;
    }

    private static List<Conclusion> conclusions(Regressions regressions, List<SeriesId> series) {
        Regressions.Fit full = regressions.interaction();
        return List.of(
                Conclusion.outcome(
                        "best-model",
                        "",
                        "the best model of predators' declines",
                        Phrases.label(regressions.best().model()),
                        series),
                Conclusion.outcome(
                                "interaction",
                                "",
                                "the interaction between fishing predators and fishing their prey",
                                "",
                                series)
                        .withEstimate(full.estimate(Term.INTERACTION), full.error(Term.INTERACTION) / 2));
    }

    /** The predators with enough usable years, in order of id. */
    public record Inputs(List<Predator> predators) {}
}
