package org.foragewatch.report;

import jakarta.inject.Singleton;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Event.FindingPublished;
import org.foragewatch.events.Topic;
import org.foragewatch.infrastructure.Inbox.Reaction;
import org.foragewatch.infrastructure.Outbox;
import org.foragewatch.report.findings.Publication;
import org.foragewatch.report.live.LiveFeed;
import org.foragewatch.report.live.LiveUpdate;
import org.foragewatch.report.webhooks.Webhooks;

/** Tells live clients, the public topic and webhooks of a finding, in the transaction that stores it. */
@Singleton
final class FindingPublisher {

    private final LiveFeed feed;
    private final Outbox outbox;
    private final Webhooks webhooks;

    FindingPublisher(LiveFeed feed, Outbox outbox, Webhooks webhooks) {
        this.feed = feed;
        this.outbox = outbox;
        this.webhooks = webhooks;
    }

    Reaction publish(Envelope cause, Publication publication) {
        FindingPublished published = publication.published();
        Reaction appended = feed.append(
                LiveUpdate.NewFinding.of(published),
                publication.write().and(outbox.add(Topic.PUBLIC_FINDINGS, Envelope.causedBy(cause.id(), published))));
        return appended.and(webhooks.queue(published, publication.callbackUrl()));
    }
}
