package org.foragewatch.ingest.analyses;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.ledger.DatasetState;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.DatasetSettings;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.AnalysisFailedException;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.linking.Linker;
import org.foragewatch.web.Problem;

/** Refuses settings that are wrong, or that ask for too much work. */
@Singleton
public final class WorkLimit {

    private final double maxWorkSeconds;

    WorkLimit(@ConfigProperty(name = "foragewatch.max-work-seconds") double maxWorkSeconds) {
        this.maxWorkSeconds = maxWorkSeconds;
    }

    /** Holds each kind that a dataset's new settings speak of against the work limit. */
    public void checkStoredSettings(DatasetState state) {
        Catalog.ALL.stream()
                .filter(analysis -> state.settings().has(analysis.about().kind()))
                .forEach(analysis -> check(analysis, state, Json.object()));
    }

    <S extends Record, I> void check(Analysis<S, I> analysis, DatasetState state, ObjectNode overrides) {
        DatasetSettings stored = new DatasetSettings(state.settings());
        S settings = stored.resolve(analysis, overrides);
        if (analysis.workSettings().isEmpty()) {
            return;
        }
        double work;
        try {
            List<Link> links = Linker.link(state.data(), stored.linking(analysis, overrides));
            work = analysis.work(analysis.select(state.data(), links, settings), settings);
        } catch (NotApplicableException | AnalysisFailedException e) {
            // No work at all, and its finding will say why.
            return;
        }
        if (work > maxWorkSeconds) {
            String message = String.format(
                    Locale.ROOT,
                    "%s would take about %,.0f seconds of one core, past the work limit of %,.0f (FORAGEWATCH_MAX_WORK_SECONDS); lower one of: %s",
                    analysis.about().kind(),
                    work,
                    maxWorkSeconds,
                    String.join(", ", analysis.workSettings()));
            String setting = analysis.workSettings().stream()
                    .filter(name -> overrides.has(name)
                            || state.settings().path(analysis.about().kind()).has(name))
                    .findFirst()
                    .orElse("settings");
            throw Problem.invalid(setting, message).asException();
        }
    }
}
