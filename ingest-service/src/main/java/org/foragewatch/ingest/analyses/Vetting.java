package org.foragewatch.ingest.analyses;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.ledger.DatasetState;
import org.foragewatch.science.DatasetSettings;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.AnalysisFailedException;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.linking.Linker;
import org.foragewatch.web.Problem;

/** Refuses a reanalysis whose settings are wrong, or that asks for too much work. */
@Singleton
final class Vetting {

    private final double maxWorkSeconds;

    Vetting(@ConfigProperty(name = "foragewatch.max-work-seconds") double maxWorkSeconds) {
        this.maxWorkSeconds = maxWorkSeconds;
    }

    <S extends Record, I> void vet(Analysis<S, I> analysis, DatasetState state, ObjectNode overrides) {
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
                    "This would take about %,.0f seconds of one core, past the work limit of %,.0f (FORAGEWATCH_MAX_WORK_SECONDS); lower one of: %s",
                    work,
                    maxWorkSeconds,
                    String.join(", ", analysis.workSettings()));
            String culprit = analysis.workSettings().stream()
                    .filter(overrides::has)
                    .findFirst()
                    .orElse("settings");
            throw Problem.invalid(culprit, message).asException();
        }
    }
}
