package org.foragewatch.ingest.log;

import java.util.concurrent.TimeUnit;
import org.foragewatch.infrastructure.OutageException;

/** Waits for a lock or a permit, but not for ever. */
public final class Turns {

    private static final int LONGEST_WAIT_MINUTES = 10;

    private Turns() {}

    /** As {@code Lock.tryLock} and {@code Semaphore.tryAcquire} are. */
    @FunctionalInterface
    public interface Attempt {
        boolean within(long time, TimeUnit unit) throws InterruptedException;
    }

    public static void await(Attempt attempt, String whyNot) {
        try {
            if (!attempt.within(LONGEST_WAIT_MINUTES, TimeUnit.MINUTES)) {
                throw new OutageException(whyNot, null);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new OutageException("The service is stopping.", e);
        }
    }
}
