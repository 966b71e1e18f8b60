package org.foragewatch.web;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.foragewatch.science.analysis.Json;

/** Has the routes speak the same JSON as events and results. */
final class JsonMapperProducer {

    private JsonMapperProducer() {}

    @Produces
    @Singleton
    static ObjectMapper mapper() {
        return Json.MAPPER;
    }
}
