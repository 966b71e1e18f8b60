package org.foragewatch.runner;

import java.util.List;
import java.util.Optional;
import org.foragewatch.science.analysis.Analysis;

/** The analyses that this service runs. Producing one is all that a service does to run them. */
public record ServiceAnalyses(List<Analysis<?, ?>> analyses) {

    Optional<Analysis<?, ?>> find(String kind) {
        return analyses.stream()
                .filter(analysis -> analysis.about().kind().equals(kind))
                .findFirst();
    }
}
