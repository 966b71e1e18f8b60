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
import org.foragewatch.infrastructure.DatabaseWrite;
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
        return inbox.processOnce(record, envelope -> new Reaction(effectOf(envelope), () -> wake(envelope.event())));
    }

    private void wake(Event event) {
        if (event instanceof RevisionRecorded) {
            linker.revised(event.dataset());
        } else {
            linker.wake(event.dataset());
        }
    }

    private DatabaseWrite effectOf(Envelope envelope) {
        if (envelope.event() instanceof RevisionRecorded recorded) {
            return log.add(recorded.dataset(), recorded.entry())
                    .and(PendingLink.automatic(
                            recorded.dataset(), recorded.entry().revision(), envelope.id()));
        }
        if (envelope.event() instanceof AnalysisRequested request
                && Catalog.find(request.kind()).isPresent()) {
            return PendingLink.requested(request, envelope.id());
        }
        if (envelope.event() instanceof AnalysisCancelled cancelled) {
            return PendingLink.cancel(cancelled.analysisId())
                    .and(outbox.add(Topic.LINKED, Envelope.causedBy(envelope.id(), cancelled)));
        }
        throw envelope.unexpected();
    }
}
