package org.foragewatch.runner;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.foragewatch.events.Event;
import org.foragewatch.events.Event.AnalysisCancelled;
import org.foragewatch.events.Event.DatasetLinked;
import org.foragewatch.infrastructure.Inbox;
import org.foragewatch.infrastructure.Inbox.Reaction;

/** Queues a job for each of this service's kinds. Nothing is computed here, so the topic never waits for an analysis. */
@ApplicationScoped
class LinkedConsumer {

    private final Inbox inbox;
    private final ServiceAnalyses service;
    private final JobQueue queue;
    private final Scheduler scheduler;

    LinkedConsumer(Inbox inbox, ServiceAnalyses service, JobQueue queue, Scheduler scheduler) {
        this.inbox = inbox;
        this.service = service;
        this.queue = queue;
        this.scheduler = scheduler;
    }

    @Incoming("linked")
    Uni<Void> on(ConsumerRecord<String, byte[]> record) {
        return inbox.processOnceWithData(record, (envelope, data) -> {
            if (envelope.event() instanceof DatasetLinked linked) {
                return enqueue(envelope.id(), linked, data);
            }
            if (envelope.event() instanceof AnalysisCancelled cancelled) {
                return new Reaction(
                        queue.cancel(cancelled.analysisId()), () -> scheduler.cancelled(cancelled.analysisId()));
            }
            if (envelope.event() instanceof Event.DatasetErased) {
                // The inbox has seen to it.
                return Reaction.IGNORE;
            }
            throw envelope.unexpected();
        });
    }

    private Reaction enqueue(UUID id, DatasetLinked linked, byte[] packed) {
        List<Lane> lanes = service.analyses().stream()
                .map(analysis -> analysis.about().kind())
                .filter(kind -> linked.orders().stream()
                        .anyMatch(order -> order.settings().containsKey(kind)))
                .map(kind -> new Lane(linked.dataset(), kind, linked.analysisId() != null))
                .toList();
        if (lanes.isEmpty()) {
            return Reaction.IGNORE;
        }
        LinkedRevision revision = new LinkedRevision(linked);
        return new Reaction(queue.add(id, revision, packed, lanes), () -> scheduler.queued(lanes, revision));
    }
}
