package org.foragewatch.linking;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.foragewatch.runner.ServiceAnalyses;
import org.foragewatch.science.Catalog;

/** Names the analyses that this service runs; the runner does the rest. */
final class LinkingService {

    private LinkingService() {}

    @Produces
    @Singleton
    static ServiceAnalyses analyses() {
        return new ServiceAnalyses(Catalog.LINKING);
    }
}
