package org.foragewatch.ingest.analyses;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.foragewatch.events.Event.FindingPublished;
import org.foragewatch.infrastructure.Inbox;

/** Learns from the published findings which reanalyses have left the queue. */
@ApplicationScoped
class EndedAnalysesConsumer {

    private final Inbox inbox;
    private final AnalysisRequests requests;

    EndedAnalysesConsumer(Inbox inbox, AnalysisRequests requests) {
        this.inbox = inbox;
        this.requests = requests;
    }

    @Incoming("published")
    Uni<Void> on(ConsumerRecord<String, byte[]> record) {
        return inbox.processOnce(record, envelope -> {
            if (envelope.event() instanceof FindingPublished published) {
                return published.analysisId() == null
                        ? Inbox.Reaction.IGNORE
                        : Inbox.Reaction.only(requests.end(published.analysisId()));
            }
            throw envelope.unexpected();
        });
    }
}
