package org.foragewatch.ingest.sources;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.time.Period;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.foragewatch.ingest.agencies.Selection;
import org.foragewatch.science.analysis.Json;
import org.jspecify.annotations.Nullable;

/** An agency that a dataset follows. */
@Entity
class Source {

    private static final Duration FIRST_RETRY = Duration.ofMinutes(5);
    private static final int DAYS_IN_A_MONTH = 30;

    @Id
    UUID id;

    String dataset;
    String agency;
    String selection;
    String every;
    Instant createdAt;
    Instant nextCheck;
    Instant pausedUntil;
    Instant leasedUntil;
    long wanted;
    long started;
    long finished;
    int failures;

    @Nullable
    String lastCheck;

    String memory;

    /** An ISO 8601 duration, also in weeks, months or years; empty if the text is none. */
    static Optional<Duration> intervalOf(String text) {
        try {
            if (text.toUpperCase(Locale.ROOT).contains("T")) {
                return Optional.of(Duration.parse(text));
            }
            Period period = Period.parse(text);
            return Optional.of(Duration.ofDays(DAYS_IN_A_MONTH * period.toTotalMonths() + period.get(ChronoUnit.DAYS)));
        } catch (DateTimeParseException | ArithmeticException e) {
            return Optional.empty();
        }
    }

    /** Sooner after a failure, and ever later while they go on. */
    Duration pauseAfter(Check check) {
        Duration usual = intervalOf(every).orElseThrow();
        return check.status() == Check.Status.FAILED
                ? Collections.min(List.of(usual, FIRST_RETRY.multipliedBy(1L << Math.min(failures, 16))))
                : usual;
    }

    Optional<Check> last() {
        return Optional.ofNullable(lastCheck).map(json -> Json.read(json, Check.class));
    }

    Selection selected() {
        return Json.read(selection, Selection.class);
    }
}
