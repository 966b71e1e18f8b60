package org.foragewatch.fitting;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.foragewatch.runner.Repertoire;
import org.foragewatch.science.Catalog;

/** Names the analyses that this service runs; the runner does the rest. */
final class FittingService {

    private FittingService() {}

    @Produces
    @Singleton
    static Repertoire repertoire() {
        return new Repertoire(Catalog.FITTING);
    }
}
