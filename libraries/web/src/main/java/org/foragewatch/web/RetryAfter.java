package org.foragewatch.web;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The header by which a receiver asks for a pause: a number of seconds or a date (RFC 9110, section 10.2.3). */
public final class RetryAfter {

    private static final Duration LONGEST = Duration.ofDays(1);

    private RetryAfter() {}

    /** When the pause ends, a day from now at the latest; empty if the header cannot be read. */
    public static Optional<Instant> parse(String header, Instant now) {
        String text = header.strip();
        try {
            Instant asked = text.matches("\\d{1,15}")
                    ? now.plusSeconds(Long.parseLong(text))
                    : ZonedDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME)
                            .toInstant();
            return Optional.of(Collections.min(List.of(asked, now.plus(LONGEST))));
        } catch (DateTimeParseException malformed) {
            return Optional.empty();
        }
    }
}
