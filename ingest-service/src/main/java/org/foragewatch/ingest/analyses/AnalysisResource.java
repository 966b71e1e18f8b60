package org.foragewatch.ingest.analyses;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import org.foragewatch.web.AnalysisTicket;
import org.foragewatch.web.Api;
import org.foragewatch.web.Body;
import org.foragewatch.web.Bulkhead;
import org.foragewatch.web.hooks.HookPolicy;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The routes of {@link AnalysisRequests}. */
@Path(Api.ROOT)
@Produces(MediaType.APPLICATION_JSON)
public final class AnalysisResource {

    private final AnalysisRequests requests;
    private final HookPolicy hooks;

    // Accepting one folds and links its revision, to forecast its work.
    private final Bulkhead checks = new Bulkhead("requests for reanalyses", 8, 256, Duration.ofMinutes(1));

    AnalysisResource(AnalysisRequests requests, HookPolicy hooks) {
        this.requests = requests;
        this.hooks = hooks;
    }

    /** A ticket, with the secret that will sign its callback, if it has one. */
    public record Accepted(
            @JsonUnwrapped AnalysisTicket ticket,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String callbackSecret) {}

    @POST
    @Path("datasets/{dataset}/analyses")
    @Consumes(MediaType.WILDCARD)
    public Uni<Response> request(
            @RestPath String dataset, @RestHeader("Idempotency-Key") @Nullable String key, byte @Nullable [] body) {
        return checks.submit(() -> accept(dataset, AnalysisParameters.of(Body.parse(body)), key));
    }

    private Response accept(String dataset, AnalysisParameters parameters, @Nullable String key) {
        AnalysisTicket ticket = requests.request(dataset, parameters, key);
        return Response.accepted(new Accepted(
                        ticket,
                        parameters
                                .callbackUrl()
                                .map(url -> hooks.callbackSecret(ticket.id()))
                                .orElse(null)))
                .header("Location", Api.ROOT + "/datasets/" + dataset + "/analyses/" + ticket.id())
                .build();
    }

    @GET
    @Path("datasets/{dataset}/analyses/{id}")
    public Uni<AnalysisTicket> ticket(@RestPath String dataset, @RestPath String id) {
        return requests.ticket(dataset, Api.id("analysis", id));
    }

    @DELETE
    @Path("datasets/{dataset}/analyses/{id}")
    public Uni<AnalysisTicket> cancel(@RestPath String dataset, @RestPath String id) {
        return ticket(dataset, id).call(ticket -> requests.cancel(dataset, ticket.id()));
    }
}
