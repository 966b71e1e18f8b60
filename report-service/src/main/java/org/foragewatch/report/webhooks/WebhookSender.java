package org.foragewatch.report.webhooks;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.foragewatch.infrastructure.BackgroundTasks;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.infrastructure.LaneExecutor;
import org.foragewatch.report.webhooks.Delivery.Status;
import org.foragewatch.web.RetryAfter;
import org.foragewatch.web.hooks.HookPolicy;
import org.foragewatch.web.hooks.Signing;

/** Makes the deliveries that are due, at least once each. Every URL has a lane, so a slow one delays no other. */
@Singleton
final class WebhookSender {

    private static final int GONE = 410;
    private static final int URLS_AT_ONCE = 16;
    private static final Duration TIMEOUT = Duration.ofSeconds(15);

    private final Database database;
    private final HookPolicy policy;
    private final LaneExecutor lanes;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(TIMEOUT)
            .build();

    /** A lane's key. Lanes are named in the log, and a URL can hold a secret. */
    private record Target(String url) {
        @Override
        public String toString() {
            return "A webhook";
        }
    }

    WebhookSender(Database database, HookPolicy policy, BackgroundTasks background) {
        this.database = database;
        this.policy = policy;
        this.lanes = background.executor("webhooks", URLS_AT_ONCE);
    }

    void start(@Observes StartupEvent started, BackgroundTasks background) {
        background.everyBlocking(
                "Finding due webhooks",
                Duration.ofSeconds(2),
                () -> Database.await(
                                database.sql(
                                        String.class,
                                        "select distinct url from delivery where status = 'PENDING' and next_attempt_at <= now()"))
                        .forEach(this::wake));
        background.deleteHourly(
                "delete from delivery where status <> 'PENDING' and created_at < now() - interval '30 days'");
    }

    void wake(String url) {
        lanes.run(new Target(url), () -> {
            Optional<Delivery> due = claim(url);
            due.ifPresent(delivery -> {
                DatabaseWrite consequence = attempt(delivery);
                Database.await(database.commit(consequence.and(session -> session.update(delivery))));
            });
            return due.isPresent();
        });
    }

    /** Putting the next attempt off keeps other instances away, and brings the delivery back if this one dies. */
    private Optional<Delivery> claim(String url) {
        return Database.await(database.sql(Delivery.class, """
                update delivery set next_attempt_at = now() + interval '40 seconds' where id = (
                    select id from delivery where url = ?1 and status = 'PENDING' and next_attempt_at <= now()
                    and not exists (select from delivery where url = ?1 and url_paused_until > now())
                    order by created_at limit 1 for update skip locked)
                returning *""", url)).stream().findFirst();
    }

    /** Notes in the delivery how it went, and gives what else must be stored. */
    private DatabaseWrite attempt(Delivery delivery) {
        Optional<String> secret = secretOf(delivery);
        // Checked again, because the operator may have shortened the list since.
        Optional<String> rejectionReason = policy.rejectionReason(delivery.url);
        if (secret.isEmpty() || rejectionReason.isPresent()) {
            delivery.record(
                    Status.FAILED,
                    rejectionReason
                            .map(why -> "Not sent: the URL " + why)
                            .orElse("Not sent: the subscription was deleted"));
            return DatabaseWrite.NONE;
        }
        long now = Instant.now().getEpochSecond();
        String id = "msg_" + delivery.id;
        HttpRequest request = HttpRequest.newBuilder(URI.create(delivery.url))
                .timeout(TIMEOUT)
                .header("Content-Type", "application/json")
                .header("webhook-id", id)
                .header("webhook-timestamp", Long.toString(now))
                .header("webhook-signature", Signing.sign(secret.get(), id, now, delivery.payload))
                .POST(HttpRequest.BodyPublishers.ofString(delivery.payload))
                .build();
        try {
            // As a stream that is closed unread, so that an endless body cannot hold the lane.
            HttpResponse<InputStream> response = http.send(request, HttpResponse.BodyHandlers.ofInputStream());
            response.body().close();
            return heed(delivery, response);
        } catch (IOException e) {
            delivery.record(Status.PENDING, "No answer: " + e.getClass().getSimpleName());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            delivery.record(Status.PENDING, "No answer: the service was stopping");
        }
        return DatabaseWrite.NONE;
    }

    private static DatabaseWrite heed(Delivery delivery, HttpResponse<?> answer) {
        String result = "HTTP " + answer.statusCode();
        if (answer.statusCode() / 100 == 2) {
            delivery.record(Status.DELIVERED, result);
        } else if (answer.statusCode() != GONE) {
            delivery.record(Status.PENDING, result);
            answer.headers()
                    .firstValue("Retry-After")
                    .flatMap(header -> RetryAfter.parse(header, Instant.now()))
                    .ifPresent(delivery::pauseUrl);
        } else if (delivery.subscriptionId == null) {
            delivery.record(Status.FAILED, result);
        } else {
            delivery.record(Status.FAILED, result + ", which ended the subscription");
            return DatabaseWrite.sql("delete from subscription where id = ?1", delivery.subscriptionId);
        }
        return DatabaseWrite.NONE;
    }

    private Optional<String> secretOf(Delivery delivery) {
        if (delivery.subscriptionId == null) {
            return Optional.ofNullable(delivery.analysisId).map(policy::callbackSecret);
        }
        return Database.await(
                database.first(String.class, "select secret from Subscription where id = ?1", delivery.subscriptionId));
    }
}
