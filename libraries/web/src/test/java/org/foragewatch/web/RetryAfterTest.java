package org.foragewatch.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RetryAfterTest {
    private static final Instant NOW = Instant.parse("2026-03-02T12:00:00Z");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            120                           | 2026-03-02T12:02:00Z
            Mon, 02 Mar 2026 13:30:00 GMT | 2026-03-02T13:30:00Z
            999999999999999               | 2026-03-03T12:00:00Z
            """)
    void aPauseIsInSecondsOrUntilADateAndLastsADayAtMost(String header, Instant end) {
        assertThat(RetryAfter.parse(header, NOW)).contains(end);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-5", "soon"})
    void anythingElseAsksForNone(String header) {
        assertThat(RetryAfter.parse(header, NOW)).isEmpty();
    }
}
