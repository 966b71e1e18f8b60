package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.RunningSystem.eventually;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Sends uploads on a fixed schedule, however slowly they are answered, while many clients listen. */
@Timeout(value = 12, unit = TimeUnit.MINUTES)
@Slow
class LoadDrillTest {
    private static final int PER_SECOND = 20;
    private static final int SECONDS = Drill.size(3, 300);
    private static final int DATASETS = Drill.size(3, 10);
    private static final int LISTENERS = 200;
    private static final int UPLOADS_EACH = PER_SECOND * SECONDS / DATASETS;
    private static final double LEVEL = 1.15;
    private static final double LONGEST_WAIT_SECONDS = 30;

    private final RunningSystem system = RunningSystem.get();
    private final DrillClient client = new DrillClient(system);
    private final List<Future<?>> streams = new ArrayList<>();
    private final List<Double> mebibytes = new ArrayList<>();

    private record Timed(DrillClient.Reply reply, double millis) {}

    @AfterEach
    void disconnect() {
        streams.forEach(stream -> stream.cancel(true));
    }

    @Test
    void everyUploadIsAcceptedEveryListenerHearsOfItAndFindingsKeepAppearing() throws InterruptedException {
        List<RemoteDataset> datasets = IntStream.range(0, DATASETS)
                .mapToObj(n -> Drill.populate(system.newDataset("load"), n))
                .toList();
        datasets.forEach(dataset -> dataset.awaitFindings(1));
        List<Listener> listeners =
                Stream.generate(Listener::new).limit(LISTENERS).toList();
        for (int n = 0; n < LISTENERS; n++) {
            streams.add(client.listen(datasets.get(n % DATASETS), listeners.get(n)));
        }
        eventually()
                .until(() -> listeners.stream().allMatch(each -> each.tally().connected()));

        List<Timed> replies = upload(datasets);
        long end = System.nanoTime();
        assertThat(replies.stream()
                        .map(Timed::reply)
                        .filter(reply -> reply.status() != 201)
                        .limit(5))
                .isEmpty();
        datasets.forEach(dataset -> dataset.awaitFindings(1 + UPLOADS_EACH));
        double catchUp = Drill.secondsSince(end);

        eventually()
                .untilAsserted(() -> assertThat(listeners.stream().map(Listener::tally))
                        .allMatch(
                                tally -> tally.revisions() == UPLOADS_EACH && tally.findings() > 0 && !tally.ended()));
        datasets.forEach(Drill::assertNoDeadLetter);
        double[] millis = replies.stream().mapToDouble(Timed::millis).sorted().toArray();
        double longestWait = listeners.stream()
                .mapToDouble(each -> each.tally().longestWait())
                .max()
                .orElseThrow();
        Drill.report(
                "load",
                "%d uploads in %d s over %d datasets, with %d listeners and no error; reply median %.0f ms, p95 %.0f ms; "
                        + "longest wait for a kind's next finding %.1f s; caught up in %.1f s; memory %.0f MiB midway, %.0f MiB at the end",
                millis.length,
                SECONDS,
                DATASETS,
                LISTENERS,
                millis[millis.length / 2],
                millis[millis.length * 95 / 100],
                longestWait,
                catchUp,
                memoryInFifth(2),
                memoryInFifth(4));
        if (Drill.FULL) {
            assertThat(longestWait).as("seconds without a finding").isLessThan(LONGEST_WAIT_SECONDS);
            assertThat(catchUp).as("seconds to catch up").isLessThan(LONGEST_WAIT_SECONDS);
            assertThat(memoryInFifth(4)).as("MiB in the last minute").isLessThan(LEVEL * memoryInFifth(2));
        }
    }

    private List<Timed> upload(List<RemoteDataset> datasets) throws InterruptedException {
        List<CompletableFuture<Timed>> replies = new ArrayList<>();
        int uploads = UPLOADS_EACH * DATASETS;
        long start = System.nanoTime();
        for (int n = 0; n < uploads; n++) {
            long due = start + TimeUnit.SECONDS.toNanos(n) / PER_SECOND;
            TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
            int round = n / DATASETS;
            replies.add(client.append(
                            datasets.get(n % DATASETS), "catch.csv", Drill.correction(round % Drill.PREDATORS, round))
                    .thenApply(reply -> new Timed(reply, 1000 * Drill.secondsSince(due))));
            if (n % (uploads / Drill.size(5, 60)) == 0) {
                mebibytes.add(residentMebibytes());
            }
        }
        return replies.stream().map(CompletableFuture::join).toList();
    }

    /** Of the five services together. */
    private double residentMebibytes() {
        String ids = RunningSystem.SERVICES.stream()
                .map(name -> String.valueOf(system.pid(name)))
                .collect(Collectors.joining(","));
        return Invocation.start(new ProcessBuilder("ps", "-o", "rss=", "-p", ids))
                .finish()
                .succeeded()
                .out()
                .lines()
                .mapToDouble(kibibytes -> Double.parseDouble(kibibytes) / 1024)
                .sum();
    }

    private double memoryInFifth(int fifth) {
        int samples = mebibytes.size() / 5;
        return mebibytes.stream()
                .skip((long) fifth * samples)
                .limit(samples)
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
    }
}
