package org.foragewatch.infrastructure;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.foragewatch.events.Envelope;
import org.foragewatch.infrastructure.Inbox.Reaction;

/** A consumer like any service's, which reacts as the current test tells it to. */
@ApplicationScoped
class ScriptedConsumer {
    private final Inbox inbox;
    private volatile Function<Envelope, Reaction> script = envelope -> Reaction.IGNORE;

    ScriptedConsumer(Inbox inbox) {
        this.inbox = inbox;
    }

    void reactWith(Function<Envelope, Reaction> script) {
        this.script = script;
    }

    @Incoming("scripted")
    Uni<Void> on(ConsumerRecord<String, byte[]> record) {
        return inbox.processOnce(record, script);
    }

    /** A failure that escapes the inbox ends its channel. */
    @Incoming("doomed")
    Uni<Void> fail(ConsumerRecord<String, byte[]> record) {
        return Uni.createFrom().failure(new IllegalStateException("As the test asked"));
    }
}
