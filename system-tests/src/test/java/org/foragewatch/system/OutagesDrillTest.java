package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.Replies.column;
import static org.foragewatch.system.RunningSystem.eventually;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Keeps Kafka, and then PostgreSQL, down. In full, each outage outlasts the timeouts of that server's clients. */
@Timeout(value = 8, unit = TimeUnit.MINUTES)
@Slow
class OutagesDrillTest {
    private final RunningSystem system = RunningSystem.get();
    private final Saboteur saboteur = new Saboteur(system);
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
    void uploadsGetA503WhilePostgresIsDownAndNoGoodMessageBecomesADeadLetter() throws InterruptedException {
        int seconds = Drill.size(3, 70);
        var backstage = new Backstage(system);
        dataset.awaitFindings(1);
        // Linking finds a good message waiting only after the database has gone.
        Saboteur.Repair held = saboteur.pause("linking");
        Saboteur.Repair outage;
        try (held) {
            dataset.append(Drill.correction(1, 0));
            eventually()
                    .until(() ->
                            backstage.records("foragewatch.revisions", dataset).size() >= 2);
            outage = saboteur.takeDown("postgres");
        }
        try (outage) {
            assertThat(statusesOfAnUploadEachSecond(seconds)).containsOnly(503);
        }
        long back = System.nanoTime();
        system.awaitReady();

        assertThat(column(dataset.awaitFindings(2), "status")).contains("done").doesNotContain("failed");
        double delay = Drill.secondsSince(back);
        assertThat(dataset.append(Drill.correction(1, 1)))
                .as("no refused upload was stored")
                .isEqualTo(3);
        Drill.assertNoDeadLetter(dataset);
        Drill.report(
                "outages",
                "PostgreSQL down for %d s: %d uploads got a 503; no dead letter; findings %.0f s after its restart",
                seconds,
                seconds,
                delay);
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
}
