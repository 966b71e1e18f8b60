package org.foragewatch.science.production;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.analysis.Table;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.linking.LinkSettings;
import org.foragewatch.science.linking.LinksAnalysis;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.settings.Setting;

/** The {@code production} kind: the ten surplus-production models of Free et al. (2021), compared by AIC. */
public final class ProductionAnalysis implements Analysis<ProductionAnalysis.Settings, List<Subject>> {

    private static final double SECONDS_PER_OBSERVATION = 1e-4;

    /** Whose arithmetic to follow. */
    public enum Conventions {
        @JsonProperty("standard")
        STANDARD,
        /** The penalty on K grows with a population's place in the list, and primary prey is z-scored beyond the window. */
        @JsonProperty("free-2021")
        FREE_2021
    }

    /** Linking's settings, and the conventions. */
    public record Settings(
            LinkSettings linking,

            @Setting(
                    initial = "\"standard\"",
                    about = "free-2021 repeats two quirks of the authors' code, to check their table digit by digit")
            Conventions conventions) {}

    @Override
    public About about() {
        return new About(
                "production",
                "Prey-linked production",
                "Does a predator population grow faster when its prey is abundant?",
                LinksAnalysis.METHOD,
                Fits.VERSION + 1);
    }

    @Override
    public Description description() {
        return ProductionDescription.DESCRIPTION;
    }

    @Override
    public Class<Settings> settingsType() {
        return Settings.class;
    }

    @Override
    public List<Subject> select(Dataset data, List<Link> links, Settings settings) {
        return Subject.all(Population.included(data, links, settings.linking()), settings);
    }

    @Override
    public double work(List<Subject> subjects, Settings settings) {
        return SECONDS_PER_OBSERVATION
                * subjects.stream()
                        .mapToInt(subject -> subject.window().years().length)
                        .sum();
    }

    @Override
    public Result run(List<Subject> subjects, Settings settings, Execution execution) {
        ModelSet set = ModelSet.fit(subjects, execution);
        List<FittedModel> models = set.models();
        ProductionSummary summary =
                new ProductionSummary(set, settings.linking().minYears());
        return new Result(
                summary.headline(),
                List.of(
                        new Table<>(
                                "models",
                                FittedModel.ModelRow.class,
                                models.stream().map(model -> model.row(models)).toList()),
                        new Table<>(
                                "populations",
                                FittedModel.PopulationRow.class,
                                models.stream()
                                        .flatMap(model -> model.rows().stream())
                                        .toList()),
                        new Table<>(
                                "observations",
                                Subject.Observation.class,
                                subjects.stream().flatMap(Subject::observations).toList())),
                summary.notes(),
                summary.conclusions());
    }
}
