package org.foragewatch.infrastructure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LaneExecutorTest {

    private final LaneExecutor lanes = new LaneExecutor("test", 2);
    private final Semaphore started = new Semaphore(0);
    private final Semaphore mayFinish = new Semaphore(0);

    @AfterEach
    void close() {
        mayFinish.release(100);
        lanes.close();
    }

    private boolean slowStep() {
        started.release();
        mayFinish.acquireUninterruptibly();
        return false;
    }

    private boolean starts() throws InterruptedException {
        return started.tryAcquire(30, TimeUnit.SECONDS);
    }

    @Test
    void manyWakeUpsDuringAStepCauseExactlyOneMore() throws InterruptedException {
        lanes.run("a", this::slowStep);
        assertThat(starts()).isTrue();
        IntStream.range(0, 50).forEach(i -> lanes.run("a", this::slowStep));
        mayFinish.release(100);

        assertThat(starts()).isTrue();
        assertThat(started.tryAcquire(200, TimeUnit.MILLISECONDS)).isFalse();
    }

    @Test
    void aBusyLaneDoesNotHoldUpAnother() throws InterruptedException {
        lanes.run("a", this::slowStep);
        lanes.run("b", this::slowStep);

        assertThat(starts() && starts()).isTrue();
    }

    @Test
    void aStepThatThrowsIsTriedAgain() throws InterruptedException {
        AtomicBoolean failed = new AtomicBoolean();
        lanes.run("a", () -> {
            if (!failed.getAndSet(true)) {
                throw new UncheckedIOException(new java.net.ConnectException("The database is away"));
            }
            return slowStep();
        });

        assertThat(starts()).isTrue();
    }
}
