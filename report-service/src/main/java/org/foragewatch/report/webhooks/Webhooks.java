package org.foragewatch.report.webhooks;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.foragewatch.events.Event.FindingPublished;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.Effect;
import org.foragewatch.infrastructure.Inbox.Reaction;
import org.foragewatch.science.analysis.Json;
import org.jspecify.annotations.Nullable;

/** Decides who is owed a message about a finding. */
@Singleton
public final class Webhooks {

    private final Database database;
    private final Courier courier;

    private record Payload(String type, Instant timestamp, FindingPublished data) {}

    Webhooks(Database database, Courier courier) {
        this.database = database;
        this.courier = courier;
    }

    /** A reanalysis goes to its callback alone, and a latest finding to the dataset's subscriptions. Blocks. */
    public Reaction queue(FindingPublished news, @Nullable String callbackUrl) {
        String payload = Json.write(
                new Payload(news.analysisId() == null ? "finding.published" : "analysis.ended", Instant.now(), news));
        List<Delivery> owed = news.analysisId() != null
                ? Stream.ofNullable(callbackUrl)
                        .map(url -> new Delivery(news.dataset(), null, news.analysisId(), url, payload))
                        .toList()
                : Database.await(subscriptions(news.dataset())).stream()
                        .filter(subscription -> news.verdictChanged() || !subscription.verdictsOnly)
                        .map(subscription ->
                                new Delivery(news.dataset(), subscription.id, null, subscription.url, payload))
                        .toList();
        return new Reaction(
                Effect.all(owed.stream().map(Effect::insert).toList()),
                () -> owed.forEach(delivery -> courier.wake(delivery.url)));
    }

    Uni<List<Subscription>> subscriptions(String dataset) {
        return database.list(Subscription.class, "from Subscription where dataset = ?1 order by createdAt", dataset);
    }
}
