package org.foragewatch.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RateLimitTest {

    private final AtomicLong now = new AtomicLong();
    private final RateLimit limit = new RateLimit(10, now::get);

    private long admitted(String caller) {
        return IntStream.range(0, 100).filter(i -> limit.admits(caller)).count();
    }

    @Test
    void eachCallerHasASecondsWorthInHandWhichRefillsAtTheRate() {
        assertThat(admitted("a")).isEqualTo(10);
        assertThat(admitted("b")).isEqualTo(10);
        now.addAndGet(Duration.ofMillis(300).toNanos());
        assertThat(admitted("a")).isEqualTo(3);
        now.addAndGet(Duration.ofSeconds(30).toNanos());
        assertThat(admitted("a")).isEqualTo(10);
    }
}
