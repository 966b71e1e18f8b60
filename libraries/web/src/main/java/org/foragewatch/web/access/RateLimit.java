package org.foragewatch.web.access;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/** Lets each caller make so many requests a second, with a second's worth in hand. */
final class RateLimit {

    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);

    private final long nanosPerRequest;
    private final LongSupplier nanoTime;

    /** For each caller, the time by which the requests so far are paid off. */
    private final LoadingCache<String, AtomicLong> paidAt;

    RateLimit(int perSecond, LongSupplier nanoTime) {
        this.nanosPerRequest = SECOND / perSecond;
        this.nanoTime = nanoTime;
        this.paidAt = Caffeine.newBuilder()
                .expireAfterAccess(Duration.ofMinutes(1))
                .build(caller -> new AtomicLong(nanoTime.getAsLong()));
    }

    boolean admits(String caller) {
        AtomicLong debt = paidAt.get(caller);
        long now = nanoTime.getAsLong();
        long before = debt.getAndUpdate(paid -> hasRoom(paid, now) ? Math.max(paid, now) + nanosPerRequest : paid);
        return hasRoom(before, now);
    }

    private boolean hasRoom(long paid, long now) {
        return paid - now + nanosPerRequest <= SECOND;
    }
}
