package org.foragewatch.web;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import org.foragewatch.events.InputFault;
import org.foragewatch.infrastructure.OutageException;
import org.foragewatch.science.settings.InvalidSettingsException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.core.multipart.MultipartParser;

/** Makes every failure a {@link Problem}. */
public final class ProblemMapper {

    private static final Logger LOG = Logger.getLogger(ProblemMapper.class);

    @ServerExceptionMapper
    public Response map(Exception failure) {
        return toProblem(failure).toResponse();
    }

    public static Problem toProblem(Throwable failure) {
        if (failure instanceof ProblemException known) {
            return known.problem();
        }
        if (failure instanceof InvalidSettingsException invalid) {
            return Problem.of(
                    422,
                    String.valueOf(invalid.getMessage()),
                    invalid.faults().stream()
                            .map(fault -> new InputFault(null, null, fault.setting(), fault.message()))
                            .toList());
        }
        if (failure instanceof WebApplicationException refused) {
            return Problem.of(refused.getResponse().getStatus(), "No route takes this request; /q/openapi lists them.");
        }
        if (isBrokenMultipart(failure)) {
            return Problem.of(400, "The multipart body is malformed.");
        }
        if (OutageException.explains(failure)) {
            return Problem.of(
                    503,
                    (failure instanceof OutageException
                                    ? failure.getMessage()
                                    : "The database or the disk cannot be used just now.")
                            + " Try again shortly.");
        }
        LOG.error("A request failed", failure);
        return Problem.of(500, "An internal error; the service's log has its cause.");
    }

    // The parser reports a body that breaks off as a plain IOException, so only its origin tells it apart.
    private static boolean isBrokenMultipart(Throwable failure) {
        return Arrays.stream(failure.getStackTrace())
                .limit(1)
                .anyMatch(frame -> frame.getClassName().startsWith(MultipartParser.class.getPackageName()));
    }
}
