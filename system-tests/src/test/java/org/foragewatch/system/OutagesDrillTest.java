package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.foragewatch.system.Replies.column;
import static org.foragewatch.system.Replies.json;

import io.restassured.specification.RequestSpecification;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Takes Kafka and PostgreSQL away, in several ways. In full, each outage outlasts the timeouts of that server's clients. */
@Timeout(value = 8, unit = TimeUnit.MINUTES)
@Slow
class OutagesDrillTest {
    private final RunningSystem system = RunningSystem.get();
    private final Saboteur saboteur = new Saboteur(system);
    private final Backstage backstage = new Backstage(system);
    private final DrillClient client = new DrillClient(system);
    private final RemoteDataset dataset = Drill.populate(system.newDataset("outages"), 0);

    @AfterEach
    void leaveTheSystemReady() {
        system.awaitReady();
    }

    @Test
    void uploadsAreAcceptedWhileKafkaIsDownAndFlowOnAfterwards() throws InterruptedException {
        int seconds = Drill.size(2, 135);
        Saboteur.Repair outage = saboteur.takeDown("kafka");
        try (outage) {
            assertThat(statusesOfAnUploadEachSecond(seconds)).containsOnly(201);
        }
        long back = System.nanoTime();

        assertThat(column(dataset.awaitFindings(1 + seconds), "status"))
                .contains("done")
                .doesNotContain("failed");
        double delay = Drill.secondsSince(back);
        system.awaitReady();
        Drill.assertNoDeadLetter(dataset);
        Drill.report(
                "outages",
                "Kafka down for %d s: %d uploads accepted; findings %.0f s after its restart",
                seconds,
                seconds,
                delay);
    }

    @Test
    void uploadsGetA503WhilePostgresIsDownAndNoGoodMessageBecomesADeadLetter() throws Exception {
        drill(
                "PostgreSQL down",
                () -> saboteur.takeDown("postgres"),
                () -> assertThat(statusesOfAnUploadEachSecond(Drill.size(3, 70)))
                        .containsOnly(503));
    }

    private List<Integer> statusesOfAnUploadEachSecond(int seconds) throws InterruptedException {
        List<Integer> statuses = new ArrayList<>();
        for (int n = 0; n < seconds; n++) {
            statuses.add(client.append(dataset, "catch.csv", Drill.correction(0, n))
                    .join()
                    .status());
            Thread.sleep(1000);
        }
        return statuses;
    }

    @Test
    void recordsThatExpireUnreadAreAskedForAgain() throws Exception {
        dataset.awaitFindings(1);
        String reanalysis;
        Saboteur.Repair away = saboteur.takeDown("linking", "report");
        try (away) {
            RequestSpecification ingest = dataset.request().baseUri("http://127.0.0.1:" + system.port("ingest"));
            String unlinked = "predator,prey\ncod-0,cod-1\n";
            json(ingest.body(unlinked).contentType("text/csv").post("/uploads"), 201);
            reanalysis = "/analyses/"
                    + json(ingest.body("{\"kind\": \"links\"}").post("/analyses"), 202)
                            .get("id")
                            .asText();
            backstage.awaitEmptyOutbox("ingest");
            backstage.expire("foragewatch.revisions");
            backstage.expire("foragewatch.findings");
        }
        system.awaitReady();
        long start = System.nanoTime();

        long next = dataset.append(Drill.correction(1, 1));

        assertThat(column(dataset.awaitFindings(next), "status"))
                .contains("done")
                .doesNotContain("failed");
        double delay = Drill.secondsSince(start);
        assertThat(dataset.history("production").findValues("causes").toString())
                .as("the lost upload is a cause too")
                .contains("\"revision\":2");
        assertThat(dataset.awaitAnalysis(reanalysis).get("status").asText()).isEqualTo("done");
        Drill.report("outages", "records expired unread: findings %.0f s after the next upload", delay);
    }

    @Test
    void aReadOnlyDatabaseIsWaitedOutAndShowsAsAStall() throws Exception {
        int seconds = Drill.size(3, 70);
        drill("PostgreSQL read-only", () -> backstage.makeReadOnly(), () -> {
            assertThat(statusesOfAnUploadEachSecond(seconds)).containsOnly(503);
            if (Drill.FULL) {
                assertThat(json(system.api().get("/status"), 200).get("stalled").findValuesAsText("dataset"))
                        .contains(dataset.name());
            }
        });
    }

    @Test
    void aDatabaseThatStopsAnsweringIsWaitedOut() throws Exception {
        drill("PostgreSQL silent", () -> saboteur.pause("postgres"), () -> {
            if (Drill.FULL) {
                assertThat(statusesOfAnUploadEachSecond(2)).containsOnly(503);
            }
            json(system.api().get("/status"), 503);
        });
    }

    /** The services look names up in a file of the drill's own, so no name server is asked. */
    @Test
    void aDatabaseWhoseNameDoesNotResolveIsWaitedOut() throws Exception {
        Path hosts = system.home().resolve("hosts");
        String unnamed = "127.0.0.1 localhost " + InetAddress.getLocalHost().getHostName();
        Files.writeString(hosts, unnamed + " database.test\n");
        system.setJavaOptions(
                "-Djdk.net.hosts.file=%s -Dsun.net.inetaddr.ttl=0 -Dsun.net.inetaddr.negative.ttl=0 -Dforagewatch.db.url=postgresql://database.test:%d/foragewatch"
                        .formatted(hosts, system.port("postgres")));
        try {
            system.crash("ingest", "linking");
            system.awaitReady();
        } finally {
            system.setJavaOptions("");
        }
        drill(
                "PostgreSQL's name unknown",
                () -> {
                    Files.writeString(hosts, unnamed + "\n");
                    backstage.endConnections();
                    return () -> assertThatCode(() -> Files.writeString(hosts, unnamed + " database.test\n"))
                            .doesNotThrowAnyException();
                },
                () -> assertThat(statusesOfAnUploadEachSecond(Drill.size(3, 70)))
                        .containsOnly(503));
    }

    private interface Check {
        void run() throws InterruptedException;
    }

    /** Linking finds a good message waiting only after the fault has begun. */
    private void drill(String name, Callable<Saboteur.Repair> fault, Check meanwhile) throws Exception {
        dataset.awaitFindings(1);
        Saboteur.Repair held = saboteur.pause("linking");
        Saboteur.Repair outage;
        try (held) {
            dataset.append(Drill.correction(1, 0));
            backstage.awaitEmptyOutbox("ingest");
            outage = fault.call();
        }
        long start = System.nanoTime();
        try (outage) {
            meanwhile.run();
        }
        double lasted = Drill.secondsSince(start);
        system.awaitReady();

        assertThat(column(dataset.awaitFindings(2), "status")).contains("done").doesNotContain("failed");
        double delay = Drill.secondsSince(start) - lasted;
        assertThat(dataset.append(Drill.correction(1, 1)))
                .as("no refused upload was stored")
                .isEqualTo(3);
        Drill.assertNoDeadLetter(dataset);
        Drill.report("outages", "%s for %.0f s: no dead letter; findings %.0f s after its end", name, lasted, delay);
    }
}
