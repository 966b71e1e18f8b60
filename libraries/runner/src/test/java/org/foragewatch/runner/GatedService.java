package org.foragewatch.runner;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;

/** The service that the tests run: two kinds, which they control. */
final class GatedService {
    static final GatedAnalysis FIRST = new GatedAnalysis("first");
    static final GatedAnalysis SECOND = new GatedAnalysis("second");

    private GatedService() {}

    @Produces
    @Singleton
    static ServiceAnalyses analyses() {
        return new ServiceAnalyses(List.of(FIRST, SECOND));
    }
}
