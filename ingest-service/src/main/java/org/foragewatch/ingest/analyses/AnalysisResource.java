package org.foragewatch.ingest.analyses;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.foragewatch.web.AnalysisTicket;
import org.foragewatch.web.Api;
import org.foragewatch.web.Body;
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
    public Response request(
            @RestPath String dataset, @RestHeader("Idempotency-Key") @Nullable String key, byte @Nullable [] body) {
        AnalysisParameters parameters = AnalysisParameters.of(Body.parse(body));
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
    public AnalysisTicket ticket(@RestPath String dataset, @RestPath String id) {
        return requests.ticket(dataset, Api.id("analysis", id));
    }

    @DELETE
    @Path("datasets/{dataset}/analyses/{id}")
    public AnalysisTicket cancel(@RestPath String dataset, @RestPath String id) {
        AnalysisTicket ticket = ticket(dataset, id);
        requests.cancel(dataset, ticket.id());
        return ticket;
    }
}
