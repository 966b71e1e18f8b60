package org.foragewatch.report.webhooks;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Json;
import org.jspecify.annotations.Nullable;

/** One message for one URL, and how each attempt at it went. */
@Entity
public class Delivery {

    /** The pause after each failed attempt: about two days in all. */
    private static final List<Duration> PAUSES = Stream.of(
                    "PT2S", "PT10S", "PT1M", "PT5M", "PT30M", "PT2H", "PT6H", "PT12H", "PT24H")
            .map(Duration::parse)
            .toList();

    /** The last two are final. */
    public enum Status {
        PENDING,
        DELIVERED,
        FAILED
    }

    /** What one attempt met, such as {@code HTTP 503}. */
    public record Attempt(Instant at, String result) {}

    @Id
    UUID id;

    String dataset;

    @Nullable
    UUID subscriptionId;

    @Nullable
    UUID analysisId;

    String url;
    String payload;

    @Enumerated(EnumType.STRING)
    Status status;

    int attempts;
    String results;
    Instant createdAt;
    Instant nextAttemptAt;

    @Nullable
    Instant urlPausedUntil;

    Delivery() {}

    Delivery(String dataset, @Nullable UUID subscriptionId, @Nullable UUID analysisId, String url, String payload) {
        this.id = UUID.randomUUID();
        this.dataset = dataset;
        this.subscriptionId = subscriptionId;
        this.analysisId = analysisId;
        this.url = url;
        this.payload = payload;
        this.status = Status.PENDING;
        this.results = "[]";
        this.createdAt = Instant.now();
        this.nextAttemptAt = createdAt;
    }

    List<Attempt> history() {
        return List.of(Json.read(results, Attempt[].class));
    }

    /** Notes an attempt. One that leaves the delivery pending schedules the next, or gives up after the last pause. */
    void record(Status outcome, String result) {
        Instant now = Instant.now();
        results = Json.write(Stream.concat(history().stream(), Stream.of(new Attempt(now, result)))
                .toList());
        status = outcome == Status.PENDING && attempts >= PAUSES.size() ? Status.FAILED : outcome;
        nextAttemptAt = status == Status.PENDING ? now.plus(PAUSES.get(attempts)) : now;
        attempts++;
    }

    /** Holds back this delivery, and every other to its URL. */
    void pauseUrl(Instant until) {
        urlPausedUntil = until;
        if (status == Status.PENDING && until.isAfter(nextAttemptAt)) {
            nextAttemptAt = until;
        }
    }
}
