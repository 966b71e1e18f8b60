package org.foragewatch.ingest.analyses;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.foragewatch.events.Database;
import org.foragewatch.events.Effect;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Event;
import org.foragewatch.events.Event.AnalysisCancelled;
import org.foragewatch.events.Event.AnalysisRequested;
import org.foragewatch.events.Outbox;
import org.foragewatch.events.Topic;
import org.foragewatch.ingest.log.DatasetLog;
import org.foragewatch.ledger.DatasetState;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.web.AnalysisTicket;
import org.foragewatch.web.Api;
import org.foragewatch.web.Problem;
import org.hibernate.exception.ConstraintViolationException;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Accepts and cancels reanalyses. How they fare is report's to tell. */
@Path(Api.ROOT)
@Produces(MediaType.APPLICATION_JSON)
public final class AnalysisResource {

    private final DatasetLog log;
    private final Vetting vetting;
    private final Database database;
    private final Outbox outbox;

    AnalysisResource(DatasetLog log, Vetting vetting, Database database, Outbox outbox) {
        this.log = log;
        this.vetting = vetting;
        this.database = database;
        this.outbox = outbox;
    }

    @POST
    @Path("datasets/{dataset}/analyses")
    @Consumes(MediaType.WILDCARD)
    public Response request(
            @RestPath String dataset, @RestHeader("Idempotency-Key") @Nullable String key, byte @Nullable [] body) {
        long newest = log.summary(dataset).revision();
        Ask ask = Ask.parse(body == null ? "" : new String(body, UTF_8));
        if (ask.revision().orElse(newest) > newest) {
            throw Problem.invalid("revision", "revision must be 1 to " + newest).asException();
        }
        // Digested, so that a key of any length or alphabet fits the index.
        String digest =
                key == null || key.isBlank() ? null : Fingerprint.of(key).hex();
        AnalysisRequest request = earlier(dataset, digest).orElseGet(() -> accept(dataset, ask, digest));
        if (!request.fingerprint.equals(ask.fingerprint().hex())) {
            throw Problem.invalid("Idempotency-Key", "This Idempotency-Key was used for a different request.")
                    .asException();
        }
        return Response.accepted(request.ticket())
                .header("Location", Api.ROOT + "/datasets/" + dataset + "/analyses/" + request.id)
                .build();
    }

    @GET
    @Path("datasets/{dataset}/analyses/{id}")
    public AnalysisTicket ticket(@RestPath String dataset, @RestPath String id) {
        return Database.await(database.first(
                        AnalysisRequest.class,
                        "from AnalysisRequest where dataset = ?1 and id = ?2",
                        dataset,
                        Api.analysisId(id)))
                .orElseThrow(() -> Problem.notFound("%s has no analysis %s.".formatted(dataset, id))
                        .asException())
                .ticket();
    }

    @DELETE
    @Path("datasets/{dataset}/analyses/{id}")
    public AnalysisTicket cancel(@RestPath String dataset, @RestPath String id) {
        AnalysisTicket ticket = ticket(dataset, id);
        Database.await(outbox.commit(announce(new AnalysisCancelled(dataset, ticket.id()))));
        return ticket;
    }

    private AnalysisRequest accept(String dataset, Ask ask, @Nullable String key) {
        DatasetState state = log.state(dataset, ask.revision());
        vetting.vet(ask.analysis(), state, ask.settings());
        AnalysisRequested event = new AnalysisRequested(
                dataset, UUID.randomUUID(), ask.kind(), state.revision(), ask.settings(), Instant.now());
        AnalysisRequest request = new AnalysisRequest(event, key, ask.fingerprint());
        try {
            Database.await(outbox.commit(Effect.insert(request).and(announce(event))));
            return request;
        } catch (ConstraintViolationException sameKeyAtOnce) {
            return earlier(dataset, key).orElseThrow(() -> sameKeyAtOnce);
        }
    }

    private Optional<AnalysisRequest> earlier(String dataset, @Nullable String key) {
        return key == null
                ? Optional.empty()
                : Database.await(database.first(
                        AnalysisRequest.class,
                        "from AnalysisRequest where dataset = ?1 and idempotencyKey = ?2",
                        dataset,
                        key));
    }

    // Report hears first, so that it knows of a request before anything that follows from it.
    private Effect announce(Event event) {
        Envelope envelope = Envelope.first(event);
        return outbox.add(Topic.FINDINGS, envelope).and(outbox.add(Topic.REVISIONS, envelope));
    }
}
