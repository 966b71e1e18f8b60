package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.Replies.column;
import static org.foragewatch.system.RunningSystem.eventually;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Loses Kafka's data and the projections, and then the whole home. */
@Timeout(value = 10, unit = TimeUnit.MINUTES)
// First, because it rebuilds and restores every dataset that earlier tests have left.
@Order(1)
@Slow
class RecoveryDrillTest {
    private static final int CORRECTIONS = Drill.size(1, 30);

    private final RunningSystem system = RunningSystem.get();
    private final Saboteur saboteur = new Saboteur(system);
    private final Backstage backstage = new Backstage(system);
    private final RemoteDataset dataset = Drill.populate(system.newDataset("recovery"), 0);

    @BeforeEach
    void makeHistory() {
        dataset.awaitFindings(1);
        for (int n = 0; n < CORRECTIONS; n++) {
            dataset.awaitFindings(dataset.append(Drill.correction(0, n)));
        }
        dataset.awaitFindings(RemoteDataset.revisionOf(dataset.retract(2)));
        dataset.analyse("production", 2, "{\"lag\": 1}");
    }

    @AfterEach
    void leaveTheSystemReady() {
        system.awaitReady();
    }

    @Test
    void losingKafkasDataNeedsNoPersonAndARebuildThenChangesNothing() throws Exception {
        Testimony before = Testimony.of(dataset);
        RemoteDataset inFlight = system.newDataset("in-flight");
        Saboteur.Repair outage = saboteur.takeDown("linking");
        try (outage) {
            Drill.populate(inFlight, 1);
            eventually()
                    .until(() ->
                            backstage.query("ingest", "select id from outbox").isEmpty());
            saboteur.kill("kafka");
            PathUtils.deleteDirectory(system.home().resolve("kafka"));
        }
        assertThat(backstage.query(
                        "linking",
                        "delete from copied_entry where dataset = '%s' returning revision".formatted(dataset.name())))
                .hasSameSizeAs(before.revisions());
        system.awaitReady();
        long start = System.nanoTime();

        inFlight.awaitFindings(1);
        double seconds = Drill.secondsSince(start);
        system.run("rebuild").succeeded();

        assertThat(Testimony.of(dataset)).isEqualTo(before);
        assertCarriesOn(dataset, before);
        Drill.report(
                "recovery",
                "an upload lost with Kafka's data had its findings after %.0f s; the same findings and history over %d revisions",
                seconds,
                before.revisions().size());
    }

    @Test
    void aRestoreIntoAnEmptyHomeGivesTheSameFindingsAndHistory(@TempDir Path folder) throws Exception {
        Testimony before = Testimony.of(dataset);
        Path backup = folder.resolve("backup.zip");
        RemoteDataset inFlight = system.newDataset("in-flight");
        Saboteur.Repair held = saboteur.pause("linking");
        try (held) {
            Drill.populate(inFlight, 1);
            system.run("backup", backup.toString()).succeeded();
        }
        assertThat(Files.getPosixFilePermissions(backup)).isEqualTo(PosixFilePermissions.fromString("rw-------"));

        try (var spare = new SpareHome()) {
            long start = System.nanoTime();
            spare.system().run("restore", backup.toString()).succeeded();
            double seconds = Drill.secondsSince(start);

            RemoteDataset restored = spare.system().dataset(dataset.name());
            assertThat(column(spare.system().dataset(inFlight.name()).get("/findings"), "revision"))
                    .containsOnly("1");
            assertThat(Testimony.of(restored)).isEqualTo(before);
            assertCarriesOn(restored, before);
            Drill.report(
                    "recovery",
                    "restore of %,d bytes into an empty home took %.0f s; the same findings and history",
                    Files.size(backup),
                    seconds);
        }
    }

    /** An old revision still folds to what it was, and a new one still flows. */
    private static void assertCarriesOn(RemoteDataset recovered, Testimony before) {
        assertThat(Drill.substance(recovered.analyse("production", 2, "{\"lag\": 1}")))
                .isEqualTo(Drill.substance(before.reanalyses().get(0).get("finding")));
        assertThat(recovered
                        .tables("production", recovered.append(Drill.correction(1, 0)))
                        .get("models"))
                .isNotEmpty();
    }
}
