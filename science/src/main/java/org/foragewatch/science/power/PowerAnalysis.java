package org.foragewatch.science.power;

import java.util.List;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.linking.LinksAnalysis;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.production.Fits;

/** The {@code power} kind: how often the fixed-effects model finds a prey effect that is known to be there. */
public final class PowerAnalysis implements Analysis<PowerSettings, List<Fished>> {

    private static final double SECONDS_PER_SIMULATED_YEAR = 7e-7;
    private static final double SECONDS_PER_TALLY = 1e-3;

    @Override
    public About about() {
        return new About(
                "power",
                "Statistical power",
                "If prey did matter, would these data show it?",
                LinksAnalysis.METHOD,
                Fits.VERSION + 1);
    }

    @Override
    public Description description() {
        return PowerDescription.DESCRIPTION;
    }

    @Override
    public Class<PowerSettings> settingsType() {
        return PowerSettings.class;
    }

    @Override
    public List<Fished> select(Dataset data, List<Link> links, PowerSettings settings) {
        return Population.included(data, links, settings.linking()).stream()
                .map(Fished::of)
                .toList();
    }

    @Override
    public double work(List<Fished> populations, PowerSettings settings) {
        double years =
                populations.stream().mapToInt(one -> one.exploitation().length).sum();
        return settings.scenarioCount()
                * (SECONDS_PER_SIMULATED_YEAR * years * settings.iterations() + SECONDS_PER_TALLY * populations.size());
    }

    @Override
    public List<String> workSettings() {
        return List.of("iterations", "thetas", "sigmas", "designs");
    }

    @Override
    public Result run(List<Fished> populations, PowerSettings settings, Execution execution) {
        Experiment experiment = new Experiment(populations, settings, execution);
        return new PowerGrid(settings.scenarios(), experiment.on(populations)).result();
    }
}
