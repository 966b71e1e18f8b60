package org.foragewatch.web;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.foragewatch.events.Database;
import org.foragewatch.science.settings.InvalidSettingsException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.multipart.MultipartPartReadingException;

/** Makes every failure a {@link Problem}. */
public final class ProblemMapper {

    private static final Logger LOG = Logger.getLogger(ProblemMapper.class);

    @ServerExceptionMapper
    public Response map(Exception failure) {
        return toProblem(failure).toResponse();
    }

    private static Problem toProblem(Exception failure) {
        if (failure instanceof ProblemException known) {
            return known.problem();
        }
        if (failure instanceof InvalidSettingsException invalid) {
            return Problem.of(
                    422,
                    String.valueOf(invalid.getMessage()),
                    invalid.faults().stream()
                            .map(fault -> new Problem.Fault(null, null, fault.setting(), fault.message()))
                            .toList());
        }
        if (failure instanceof WebApplicationException refused) {
            return Problem.of(refused.getResponse().getStatus(), "No route takes this request; /q/openapi lists them.");
        }
        if (failure instanceof MultipartPartReadingException) {
            return Problem.of(400, "The multipart body is malformed.");
        }
        if (Database.isOutage(failure)) {
            return Problem.of(503, "The database is not reachable. Try again shortly.");
        }
        LOG.error("A request failed", failure);
        return Problem.of(500, "An internal error; the service's log has its cause.");
    }
}
