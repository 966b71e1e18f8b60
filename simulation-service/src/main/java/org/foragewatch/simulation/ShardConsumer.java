package org.foragewatch.simulation;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.foragewatch.events.Event.ShardOffered;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.infrastructure.Inbox;
import org.foragewatch.runner.ShardWorker;

/** Hears of shards. An offer that is lost costs only time, since a job's owner takes whatever is left. */
@ApplicationScoped
class ShardConsumer {

    private final Inbox inbox;
    private final ShardWorker worker;

    ShardConsumer(Inbox inbox, ShardWorker worker) {
        this.inbox = inbox;
        this.worker = worker;
    }

    @Incoming("shards")
    Uni<Void> on(ConsumerRecord<String, byte[]> record) {
        return inbox.processOnce(record, envelope -> {
            if (envelope.event() instanceof ShardOffered offer) {
                return new Inbox.Reaction(DatabaseWrite.NONE, () -> worker.offered(offer));
            }
            throw envelope.unexpected();
        });
    }
}
