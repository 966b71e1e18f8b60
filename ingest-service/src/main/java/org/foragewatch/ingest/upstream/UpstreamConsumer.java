package org.foragewatch.ingest.upstream;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.ByteArrayInputStream;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Event;
import org.foragewatch.events.Event.RequestAccepted;
import org.foragewatch.events.Event.RequestRejected;
import org.foragewatch.events.Topic;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.infrastructure.Generations;
import org.foragewatch.infrastructure.Inbox;
import org.foragewatch.infrastructure.Outbox;
import org.foragewatch.ingest.analyses.AnalysisParameters;
import org.foragewatch.ingest.analyses.AnalysisRequests;
import org.foragewatch.ingest.log.Receipt;
import org.foragewatch.ingest.log.Sender;
import org.foragewatch.ingest.uploads.Options;
import org.foragewatch.ingest.uploads.Spool;
import org.foragewatch.ingest.uploads.Uploads;
import org.foragewatch.science.settings.InvalidSettingsException;
import org.foragewatch.web.AnalysisTicket;
import org.foragewatch.web.Api;
import org.foragewatch.web.Body;
import org.foragewatch.web.Problem;
import org.foragewatch.web.ProblemException;
import org.foragewatch.web.ProblemMapper;
import org.foragewatch.web.hooks.HookPolicy;

/** Takes requests from the public topics through the same checks as those over HTTP, and answers each once. */
@ApplicationScoped
class UpstreamConsumer {

    private static final String UPDATE = "org.foragewatch.assessment-updated.v1";
    private static final String REANALYSIS = "org.foragewatch.reanalysis-wanted.v1";

    private final Inbox inbox;
    private final Outbox outbox;
    private final Uploads uploads;
    private final AnalysisRequests analyses;
    private final HookPolicy hooks;
    private final Generations generations;

    UpstreamConsumer(
            Inbox inbox,
            Outbox outbox,
            Uploads uploads,
            AnalysisRequests analyses,
            HookPolicy hooks,
            Generations generations) {
        this.generations = generations;
        this.inbox = inbox;
        this.outbox = outbox;
        this.uploads = uploads;
        this.analyses = analyses;
        this.hooks = hooks;
    }

    @FunctionalInterface
    private interface Handler {
        Event handle(UpstreamEvent request, String dataset, Body body);
    }

    @Incoming("updates")
    Uni<Void> onUpdate(ConsumerRecord<String, byte[]> record) {
        return inbox.processWithRetries(record, () -> answer(UpstreamEvent.of(record), UPDATE, this::update));
    }

    @Incoming("requests")
    Uni<Void> onRequest(ConsumerRecord<String, byte[]> record) {
        return inbox.processWithRetries(record, () -> answer(UpstreamEvent.of(record), REANALYSIS, this::reanalyse));
    }

    private void answer(UpstreamEvent request, String type, Handler handler) {
        if (inbox.alreadyProcessed(request.identity())) {
            return;
        }
        String dataset = "";
        Event reply;
        try {
            if (!request.type().equals(type)) {
                throw Problem.invalid("type", "type must be " + type + " on this topic")
                        .asException();
            }
            Body body = Body.parse(request.data());
            dataset = Api.requireName("dataset", body.text("dataset"));
            if (Database.await(generations.erasedSince(dataset, request.sentAt()))) {
                throw Problem.of(410, dataset + " was erased after this was sent.")
                        .asException();
            }
            reply = handler.handle(request, dataset, new Body(body.json().without("dataset")));
        } catch (ProblemException | InvalidSettingsException refusal) {
            Problem problem = ProblemMapper.toProblem(refusal);
            reply = new RequestRejected(
                    dataset,
                    request.id(),
                    request.source(),
                    problem.status(),
                    problem.detail(),
                    problem.errors(),
                    problem.previews());
        }
        Database.await(outbox.commit(replyOnce(request, reply)));
    }

    private Event update(UpstreamEvent request, String dataset, Body body) {
        List<JsonNode> files = body.only("files", "options").list("files");
        if (files.isEmpty()) {
            throw Problem.invalid("files", "files must list at least one file").asException();
        }
        Options options = Options.of(body.object("options")
                .propertyStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, option -> option.getValue().asText())));
        // The reply is stored with the revision, so that a redelivery cannot undo an upload that came in between.
        Sender sender =
                new Sender("kafka:" + request.source(), receipt -> replyOnce(request, accepted(request, receipt)));
        try (Spool spool = uploads.spool()) {
            files.stream()
                    .map(Body::of)
                    .forEach(file -> spool.add(file.text("name"), new ByteArrayInputStream(contentOf(file))));
            return accepted(request, uploads.accept(dataset, sender, spool.files(), options));
        }
    }

    private static byte[] contentOf(Body file) {
        Optional<String> base64 = file.only("name", "text", "base64").optionalText("base64");
        try {
            return base64.map(Base64.getDecoder()::decode)
                    .orElseGet(() -> file.text("text").getBytes(UTF_8));
        } catch (IllegalArgumentException e) {
            throw Problem.invalid("base64", "base64 of " + file.text("name") + " is malformed")
                    .asException();
        }
    }

    private static Event accepted(UpstreamEvent request, Receipt receipt) {
        return new RequestAccepted(
                receipt.dataset(),
                request.id(),
                request.source(),
                receipt.revision(),
                receipt.changed(),
                receipt.warnings().stream().limit(100).toList(),
                null,
                null,
                receipt.previews());
    }

    private Event reanalyse(UpstreamEvent request, String dataset, Body body) {
        AnalysisParameters parameters = AnalysisParameters.of(body);
        AnalysisTicket ticket =
                analyses.request(dataset, parameters, request.identity().toString());
        return new RequestAccepted(
                dataset,
                request.id(),
                request.source(),
                ticket.revision(),
                false,
                List.of(),
                ticket.id(),
                parameters
                        .callbackUrl()
                        .map(url -> hooks.callbackSecret(ticket.id()))
                        .orElse(null));
    }

    private DatabaseWrite replyOnce(UpstreamEvent request, Event reply) {
        return Inbox.unlessProcessed(
                request.identity(), outbox.add(Topic.PUBLIC_REPLIES, Envelope.causedBy(request.identity(), reply)));
    }
}
