package org.foragewatch.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.subscription.Cancellable;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BulkheadTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final CompletableFuture<String> gate = new CompletableFuture<>();
    private final List<String> ran = new CopyOnWriteArrayList<>();

    @AfterEach
    void open() {
        gate.complete("open");
    }

    /** A bulkhead with one place in its queue, whose one thread waits for the gate. */
    private Bulkhead occupied(Duration longestWait) {
        Bulkhead bulkhead = new Bulkhead("exports", 1, 1, longestWait);
        CompletableFuture<Boolean> begun = new CompletableFuture<>();
        bulkhead.submit(() -> begun.complete(true) + gate.join()).subscribe().with(ended -> {});
        assertThat(begun).succeedsWithin(PATIENCE);
        return bulkhead;
    }

    private CompletableFuture<Boolean> submit(Bulkhead bulkhead, String name) {
        return bulkhead.submit(() -> ran.add(name)).subscribeAsCompletionStage();
    }

    private static void assertRefused(CompletableFuture<?> reply) {
        assertThat(reply)
                .failsWithin(PATIENCE)
                .withThrowableOfType(ExecutionException.class)
                .havingCause()
                .isInstanceOfSatisfying(
                        ProblemException.class,
                        refusal -> assertThat(refusal.problem().status()).isEqualTo(429));
    }

    @Test
    void workPastTheQueueIsRefusedAndTheRestIsDone() {
        Bulkhead bulkhead = occupied(PATIENCE);
        CompletableFuture<Boolean> queued = submit(bulkhead, "queued");

        assertRefused(submit(bulkhead, "one too many"));
        open();

        assertThat(queued).succeedsWithin(PATIENCE);
        assertThat(ran).containsExactly("queued");
    }

    @Test
    void workWhoseTurnDoesNotComeIsRefusedAndNeverDone() {
        Bulkhead bulkhead = occupied(Duration.ofSeconds(1));

        assertRefused(submit(bulkhead, "late"));
        open();

        assertThat(submit(bulkhead, "next")).succeedsWithin(PATIENCE);
        assertThat(ran).containsExactly("next");
    }

    @Test
    void aCallerWhoLeavesGivesUpThePlace() {
        Bulkhead bulkhead = occupied(PATIENCE);
        Cancellable leaver = bulkhead.submit(() -> ran.add("left")).subscribe().with(ended -> {});

        leaver.cancel();
        CompletableFuture<Boolean> next = submit(bulkhead, "next");
        open();

        assertThat(next).succeedsWithin(PATIENCE);
        assertThat(ran).containsExactly("next");
    }
}
