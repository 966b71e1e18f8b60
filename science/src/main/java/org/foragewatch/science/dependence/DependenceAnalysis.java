package org.foragewatch.science.dependence;

import java.util.List;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.linking.LinksAnalysis;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.linking.StockSeries;
import org.foragewatch.science.support.Progress;

/** The {@code dependence} kind: whether each predator's growth follows its prey, by a test that allows for runs of good and bad years. */
public final class DependenceAnalysis implements Analysis<DependenceSettings, List<Case>> {

    private static final double SECONDS_PER_FITTED_YEAR = 3e-6;

    @Override
    public About about() {
        return new About(
                "dependence",
                "Dependence on prey",
                "Does this predator's growth follow its prey?",
                LinksAnalysis.METHOD,
                Effects.VERSION);
    }

    @Override
    public Description description() {
        return DependenceDescription.DESCRIPTION;
    }

    @Override
    public Class<DependenceSettings> settingsType() {
        return DependenceSettings.class;
    }

    @Override
    public List<Case> select(Dataset data, List<Link> links, DependenceSettings settings) {
        StockSeries series = new StockSeries(data, settings.linking().throughYear());
        List<Case> cases = Population.included(data, links, settings.linking()).stream()
                .map(population -> Case.of(population, series, settings))
                .toList();
        if (cases.stream().allMatch(one -> one.sample().isEmpty())) {
            throw new NotApplicableException(
                    "No predator has an sst series that varies over %s years of its window. Upload sst for the predators, or choose another covariate."
                            .formatted(settings.linking().minYears()));
        }
        return cases;
    }

    @Override
    public double work(List<Case> cases, DependenceSettings settings) {
        return cases.stream().mapToDouble(DependenceAnalysis::seconds).sum();
    }

    private static double seconds(Case population) {
        return SECONDS_PER_FITTED_YEAR
                * population.years()
                * (1 + population.prey().size());
    }

    @Override
    public Result run(List<Case> cases, DependenceSettings settings, Execution execution) {
        Progress progress = new Progress(execution, work(cases, settings));
        List<Examined> examined = execution.map(cases, population -> {
            Examined found = Examined.of(population, settings, execution);
            progress.advance(seconds(population));
            return found;
        });
        return new Evidence(examined, settings).result();
    }
}
