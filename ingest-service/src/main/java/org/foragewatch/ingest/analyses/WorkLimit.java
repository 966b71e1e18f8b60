package org.foragewatch.ingest.analyses;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.ledger.DatasetState;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.DatasetSettings;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.AnalysisFailedException;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.demo.DemoDataset;
import org.foragewatch.science.linking.Linker;
import org.foragewatch.web.Problem;
import org.foragewatch.web.ProblemException;

/** Refuses settings that are wrong, or that ask for too much work. */
@Singleton
public final class WorkLimit {

    private static final Dataset DEMO = new Dataset(DemoDataset.tables());

    private final double maxWorkSeconds;

    WorkLimit(@ConfigProperty(name = "foragewatch.max-work-seconds") double maxWorkSeconds) {
        this.maxWorkSeconds = maxWorkSeconds;
    }

    /**
     * Holds each kind that a dataset's settings speak of against the work limit, whether the settings or the data came
     * last. A revision that adds no work passes, so that lowering the limit locks no dataset.
     */
    public void checkRevision(DatasetState before, DatasetState after) {
        ObjectNode settings = after.settings();
        for (Analysis<?, ?> analysis : Catalog.ALL) {
            if (settings.has(analysis.about().kind())) {
                double work = forecast(analysis, after, Json.object());
                if (work > maxWorkSeconds && work > forecast(analysis, before, Json.object())) {
                    throw refusal(analysis, work, settings, Json.object());
                }
            }
        }
    }

    void check(Analysis<?, ?> analysis, DatasetState state, ObjectNode overrides) {
        double work = forecast(analysis, state, overrides);
        if (work > maxWorkSeconds) {
            throw refusal(analysis, work, state.settings(), overrides);
        }
    }

    /** Before there are any data to run on, it is the work of one of the demo's predators. */
    private static double forecast(Analysis<?, ?> analysis, DatasetState state, ObjectNode overrides) {
        DatasetSettings stored = new DatasetSettings(state.settings());
        return forecast(analysis, state.data(), stored, overrides)
                .orElseGet(() -> forecast(analysis, DEMO, stored, overrides).orElse(0)
                        / DemoDataset.effects().size());
    }

    private static <S extends Record, I> OptionalDouble forecast(
            Analysis<S, I> analysis, Dataset data, DatasetSettings stored, ObjectNode overrides) {
        S settings = stored.resolve(analysis, overrides);
        if (analysis.workSettings().isEmpty()) {
            return OptionalDouble.of(0);
        }
        try {
            List<Link> links = Linker.link(data, stored.linking(analysis, overrides));
            return OptionalDouble.of(analysis.work(analysis.select(data, links, settings), settings));
        } catch (NotApplicableException | AnalysisFailedException e) {
            // Its finding will say why.
            return OptionalDouble.empty();
        }
    }

    private ProblemException refusal(Analysis<?, ?> analysis, double work, ObjectNode stored, ObjectNode overrides) {
        String kind = analysis.about().kind();
        String message = String.format(
                Locale.ROOT,
                "%s would take about %,.0f seconds of one core, past the work limit of %,.0f (FORAGEWATCH_MAX_WORK_SECONDS); lower one of: %s",
                kind,
                work,
                maxWorkSeconds,
                String.join(", ", analysis.workSettings()));
        String setting = analysis.workSettings().stream()
                .filter(name -> overrides.has(name) || stored.path(kind).has(name))
                .findFirst()
                .orElse("settings");
        return Problem.invalid(setting, message).asException();
    }
}
