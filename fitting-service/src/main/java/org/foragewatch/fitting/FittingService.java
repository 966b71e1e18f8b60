package org.foragewatch.fitting;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.foragewatch.runner.ServiceAnalyses;
import org.foragewatch.science.Catalog;

/** Names the analyses that this service runs; the runner does the rest. */
final class FittingService {

    private FittingService() {}

    @Produces
    @Singleton
    static ServiceAnalyses analyses() {
        return new ServiceAnalyses(Catalog.FITTING);
    }
}
