package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.Replies.parse;
import static org.foragewatch.system.RunningSystem.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Kills and pauses all seven processes while three clients write to the same datasets. */
@Timeout(value = 15, unit = TimeUnit.MINUTES)
@Slow
class FaultsDrillTest {
    private static final int FAULTS = Drill.size(7, 100);
    private static final int MILLIS_BETWEEN_FAULTS = Drill.size(1000, 3000);
    private static final int CLIENTS = 3;
    private static final int REANALYSES_COMPARED = 30;

    /** Past the time after which Kafka gives up on a consumer, and an instance on its colleague. */
    private static final int LONG_PAUSE_MILLIS = 17_000;

    private final RunningSystem system = RunningSystem.get();
    private final DrillClient client = new DrillClient(system);
    private final List<RemoteDataset> datasets = IntStream.range(0, 2)
            .mapToObj(n -> Drill.populate(system.newDataset("faults"), n))
            .toList();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, Upload> uploads = new ConcurrentHashMap<>();
    private final Queue<Request> requests = new ConcurrentLinkedQueue<>();
    private final Queue<DrillClient.Reply> unexpected = new ConcurrentLinkedQueue<>();
    private final AtomicInteger retries = new AtomicInteger();
    private volatile boolean calm;

    private record Upload(RemoteDataset dataset, String csv) {}

    private record Request(RemoteDataset dataset, String id, long revision, String settings) {}

    @AfterEach
    void leaveTheSystemReady() throws InterruptedException {
        calm = true;
        threads.shutdown();
        assertThat(threads.awaitTermination(4, TimeUnit.MINUTES)).isTrue();
        system.awaitReady();
    }

    @Test
    void nothingAcknowledgedIsLostOrDoubledAndFindingsEqualThoseOfACleanRun() throws Exception {
        long start = System.nanoTime();
        List<Future<?>> clients = new ArrayList<>();
        IntStream.range(0, CLIENTS).forEach(n -> clients.add(threads.submit(() -> work(n))));
        int kills = sabotage();
        double stormy = Drill.secondsSince(start);
        calm = true;
        for (Future<?> each : clients) {
            each.get();
        }
        system.awaitReady();

        for (Request request : requests) {
            assertThat(outcomeOf(request).get("status").asText())
                    .as("%s", request)
                    .isEqualTo("done");
        }
        datasets.forEach(Drill::findings);
        double settled = Drill.secondsSince(start) - stormy;
        datasets.forEach(this::assertEachUploadIsPresentOnceWithoutGaps);
        datasets.forEach(Drill::assertNoDeadLetter);
        assertThat(unexpected)
                .as("replies that are neither a success nor an outage")
                .isEmpty();
        // Elsewhere, or the clean run would be answered from the cache that the faults have filled.
        try (var spare = new SpareHome()) {
            spare.system().run("up", "--no-demo").succeeded();
            compareWithCleanRunOn(spare.system());
        }
        Drill.report(
                "faults",
                "%d kills and %d pauses in %.0f s; %d uploads, each present once; %d reanalyses, all done; %d retries; "
                        + "settled %.0f s later, with the findings of a clean run",
                kills,
                FAULTS - kills,
                stormy,
                uploads.size(),
                requests.size(),
                retries.get(),
                settled);
    }

    /** Every round takes each process once, in a new order; a process is killed and paused in turn. */
    private int sabotage() throws Exception {
        var random = new Random(Drill.SEED);
        var saboteur = new Saboteur(system);
        List<String> order = new ArrayList<>(Saboteur.PROCESSES);
        Map<String, Future<?>> pauses = new HashMap<>();
        int kills = 0;
        for (int fault = 0; fault < FAULTS; fault++) {
            if (fault % order.size() == 0) {
                Collections.shuffle(order, random);
            }
            Thread.sleep(MILLIS_BETWEEN_FAULTS / 2 + random.nextInt(MILLIS_BETWEEN_FAULTS));
            String victim = order.get(fault % order.size());
            pauses.getOrDefault(victim, CompletableFuture.completedFuture(null)).get();
            if ((Drill.SEED + fault / order.size() + Saboteur.PROCESSES.indexOf(victim)) % 2 != 0) {
                saboteur.kill(victim);
                kills++;
            } else {
                int millis = Drill.FULL && random.nextInt(10) == 0 ? LONG_PAUSE_MILLIS : 500 + random.nextInt(2500);
                Saboteur.Repair repair = saboteur.pause(victim);
                pauses.put(victim, threads.submit(() -> {
                    try (repair) {
                        Thread.sleep(millis);
                    }
                    return null;
                }));
            }
        }
        for (Future<?> pause : pauses.values()) {
            pause.get();
        }
        return kills;
    }

    private int work(int me) throws InterruptedException {
        var random = new Random(Drill.SEED * CLIENTS + me);
        int n = 0;
        for (; !calm; n++) {
            RemoteDataset dataset = datasets.get(random.nextInt(datasets.size()));
            String name = "client-" + me + "-" + n + ".csv";
            String csv = Drill.correction(me, n);
            long revision = insist(() -> client.append(dataset, name, csv))
                    .get("revision")
                    .asLong();
            uploads.put(name, new Upload(dataset, csv));
            if (n % 4 == 0) {
                String settings = "{\"lag\": %d}".formatted(random.nextInt(3));
                String body =
                        "{\"kind\": \"production\", \"revision\": %d, \"settings\": %s}".formatted(revision, settings);
                String id = insist(() -> client.analyse(dataset, name, body))
                        .get("id")
                        .asText();
                requests.add(new Request(dataset, id, revision, settings));
            }
            Thread.sleep(200 + random.nextInt(800));
        }
        return n;
    }

    /** Repeats a request until it is acknowledged, as a client must that cannot know whether it arrived. */
    private JsonNode insist(Supplier<CompletableFuture<DrillClient.Reply>> request) {
        return parse(eventually()
                .pollInSameThread()
                .until(() -> request.get().join(), reply -> {
                    if (!reply.isSuccess()) {
                        retries.incrementAndGet();
                    }
                    if (!reply.isSuccess() && !reply.isOutage()) {
                        unexpected.add(reply);
                    }
                    return reply.isSuccess();
                })
                .body());
    }

    private void assertEachUploadIsPresentOnceWithoutGaps(RemoteDataset dataset) {
        List<JsonNode> revisions = Drill.revisions(dataset);
        assertThat(revisions.stream().map(revision -> revision.get("revision").asInt()))
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1, revisions.size()).boxed().toList());
        assertThat(correctionsOf(dataset))
                .containsExactlyInAnyOrderElementsOf(uploads.keySet().stream()
                        .filter(name -> uploads.get(name).dataset().equals(dataset))
                        .toList());
    }

    private void compareWithCleanRunOn(RunningSystem undisturbed) {
        for (RemoteDataset dataset : datasets) {
            RemoteDataset clean = Drill.populate(undisturbed.newDataset("clean"), datasets.indexOf(dataset));
            correctionsOf(dataset)
                    .forEach(name -> clean.append(uploads.get(name).csv()));
            assertThat(Drill.findings(dataset).stream().map(Drill::substance).toList())
                    .isEqualTo(
                            Drill.findings(clean).stream().map(Drill::substance).toList());

            List<Request> asked = requests.stream()
                    .filter(request -> request.dataset().equals(dataset))
                    .toList();
            for (int i = 0; i < asked.size(); i += 1 + requests.size() / REANALYSES_COMPARED) {
                Request request = asked.get(i);
                assertThat(Drill.substance(outcomeOf(request).get("finding")))
                        .isEqualTo(
                                Drill.substance(clean.analyse("production", request.revision(), request.settings())));
            }
        }
    }

    private static JsonNode outcomeOf(Request request) {
        return request.dataset().awaitAnalysis("/analyses/" + request.id());
    }

    /** The names of the files that followed the first revision, in order. */
    private static List<String> correctionsOf(RemoteDataset dataset) {
        return Drill.revisions(dataset).stream()
                .skip(1)
                .map(revision -> revision.at("/files/0").asText())
                .toList();
    }
}
