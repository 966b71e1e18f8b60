package org.foragewatch.linking;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Event;
import org.foragewatch.events.Event.AnalysisCancelled;
import org.foragewatch.events.Event.AnalysisRequested;
import org.foragewatch.events.Event.RevisionRecorded;
import org.foragewatch.events.Topic;
import org.foragewatch.infrastructure.Inbox;
import org.foragewatch.infrastructure.Inbox.Reaction;
import org.foragewatch.infrastructure.Outbox;
import org.foragewatch.science.Catalog;

/** Stores what ingest sends, and leaves the linking to {@link RevisionLinker}. */
@ApplicationScoped
class RevisionConsumer {

    private final Inbox inbox;
    private final Outbox outbox;
    private final LogCopy log;
    private final RevisionLinker linker;

    RevisionConsumer(Inbox inbox, Outbox outbox, LogCopy log, RevisionLinker linker) {
        this.inbox = inbox;
        this.outbox = outbox;
        this.log = log;
        this.linker = linker;
    }

    @Incoming("revisions")
    Uni<Void> on(ConsumerRecord<String, byte[]> record) {
        return inbox.processOnce(record, this::react);
    }

    private Reaction react(Envelope envelope) {
        String dataset = envelope.event().dataset();
        if (envelope.event() instanceof RevisionRecorded recorded) {
            return new Reaction(
                    log.add(dataset, recorded.entry())
                            .and(PendingLink.automatic(dataset, recorded.entry().revision(), envelope.id())),
                    () -> linker.revised(dataset));
        }
        if (envelope.event() instanceof AnalysisRequested request
                && Catalog.find(request.kind()).isPresent()) {
            return new Reaction(PendingLink.requested(request, envelope.id()), () -> linker.wake(dataset));
        }
        if (envelope.event() instanceof AnalysisCancelled cancelled) {
            return Reaction.only(PendingLink.cancel(cancelled.analysisId())
                    .and(outbox.add(Topic.LINKED, Envelope.causedBy(envelope.id(), cancelled))));
        }
        if (envelope.event() instanceof Event.DatasetErased erased) {
            return Reaction.only(outbox.add(Topic.LINKED, Envelope.causedBy(envelope.id(), erased)));
        }
        throw envelope.unexpected();
    }
}
