package org.foragewatch.report.webhooks;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.foragewatch.events.Event.FindingPublished;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.infrastructure.Erasable;
import org.foragewatch.infrastructure.Inbox.Reaction;
import org.foragewatch.science.analysis.Json;
import org.jspecify.annotations.Nullable;

/** Decides who is owed a message about a finding. */
@Singleton
public final class Webhooks implements Erasable {

    private final Database database;
    private final WebhookSender sender;

    private record Payload(String type, Instant timestamp, FindingPublished data) {}

    Webhooks(Database database, WebhookSender sender) {
        this.database = database;
        this.sender = sender;
    }

    /** A reanalysis goes to its callback alone, and a latest finding to the dataset's subscriptions. Blocks. */
    public Reaction queue(FindingPublished published, @Nullable String callbackUrl) {
        String payload = Json.write(new Payload(
                published.analysisId() == null ? "finding.published" : "analysis.ended", Instant.now(), published));
        List<Delivery> deliveries = published.analysisId() != null
                ? Stream.ofNullable(callbackUrl)
                        .map(url -> new Delivery(published.dataset(), null, published.analysisId(), url, payload))
                        .toList()
                : Database.await(subscriptions(published.dataset())).stream()
                        .filter(subscription -> published.verdictChanged() || !subscription.verdictsOnly)
                        .map(subscription ->
                                new Delivery(published.dataset(), subscription.id, null, subscription.url, payload))
                        .toList();
        return new Reaction(
                DatabaseWrite.all(deliveries.stream().map(DatabaseWrite::insert).toList()),
                () -> deliveries.forEach(delivery -> sender.wake(delivery.url)));
    }

    @Override
    public Reaction erase(String dataset) {
        return Reaction.only(Erasable.rowsOf(dataset, "subscription", "delivery"));
    }

    Uni<List<Subscription>> subscriptions(String dataset) {
        return database.list(Subscription.class, "from Subscription where dataset = ?1 order by createdAt", dataset);
    }
}
