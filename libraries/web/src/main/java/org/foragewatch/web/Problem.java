package org.foragewatch.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.foragewatch.events.InputFault;
import org.foragewatch.ledger.TablePreview;
import org.foragewatch.science.analysis.Json;
import org.jspecify.annotations.Nullable;

/**
 * An error, as RFC 9457 has it.
 *
 * @param errors each fault of a 422
 * @param previews how the tables of a refused upload begin
 */
public record Problem(
        String type,
        int status,
        String title,
        String detail,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<InputFault> errors,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<TablePreview> previews) {

    static final String MEDIA_TYPE = "application/problem+json";

    public static Problem of(int status, String detail) {
        return of(status, detail, List.of());
    }

    public static Problem of(int status, String detail, List<InputFault> errors) {
        return new Problem(
                "about:blank", status, HttpResponseStatus.valueOf(status).reasonPhrase(), detail, errors, List.of());
    }

    public static Problem notFound(String detail) {
        return of(404, detail);
    }

    public static Problem invalid(@Nullable String name, String message) {
        return of(422, message, List.of(new InputFault(null, null, name, message)));
    }

    public Problem showing(List<TablePreview> tables) {
        return new Problem(type, status, title, detail, errors, tables);
    }

    public ProblemException asException() {
        return new ProblemException(this);
    }

    /** Answers a request that has not reached a resource. */
    public void sendTo(HttpServerResponse response) {
        response.setStatusCode(status).putHeader("Content-Type", MEDIA_TYPE);
        headers().forEach(response::putHeader);
        response.end(Json.write(this));
    }

    Response toResponse() {
        Response.ResponseBuilder response =
                Response.status(status).type(MEDIA_TYPE).entity(Json.write(this));
        headers().forEach(response::header);
        return response.build();
    }

    private Map<String, String> headers() {
        return switch (status) {
            case 401 -> Map.of("WWW-Authenticate", "Bearer");
            case 429, 503 -> Map.of("Retry-After", "2");
            default -> Map.of();
        };
    }
}
