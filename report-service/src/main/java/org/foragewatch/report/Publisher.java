package org.foragewatch.report;

import jakarta.inject.Singleton;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Event.FindingPublished;
import org.foragewatch.events.Topic;
import org.foragewatch.infrastructure.Inbox.Reaction;
import org.foragewatch.infrastructure.Outbox;
import org.foragewatch.report.findings.Publication;
import org.foragewatch.report.live.Feed;
import org.foragewatch.report.live.Notice;
import org.foragewatch.report.webhooks.Webhooks;

/** Tells live clients, the public topic and webhooks of a finding, in the transaction that stores it. */
@Singleton
final class Publisher {

    private final Feed feed;
    private final Outbox outbox;
    private final Webhooks webhooks;

    Publisher(Feed feed, Outbox outbox, Webhooks webhooks) {
        this.feed = feed;
        this.outbox = outbox;
        this.webhooks = webhooks;
    }

    Reaction publish(Envelope cause, Publication publication) {
        FindingPublished news = publication.news();
        Reaction told = feed.tell(
                Notice.Found.of(news),
                publication.effect().and(outbox.add(Topic.PUBLIC_FINDINGS, Envelope.causedBy(cause.id(), news))));
        return told.and(webhooks.queue(news, publication.callbackUrl()));
    }
}
