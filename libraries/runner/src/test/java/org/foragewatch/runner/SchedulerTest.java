package org.foragewatch.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.foragewatch.runner.GatedService.FIRST;
import static org.foragewatch.runner.GatedService.SECOND;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.UUID;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Event.AnalysisCancelled;
import org.foragewatch.events.Event.FindingComputed;
import org.foragewatch.events.Finding;
import org.foragewatch.events.Finding.Status;
import org.foragewatch.events.Topic;
import org.foragewatch.runner.GatedAnalysis.Run;
import org.foragewatch.science.data.Metric;
import org.foragewatch.testing.Datasets;
import org.foragewatch.testing.RealServers;
import org.foragewatch.testing.Schema;
import org.foragewatch.testing.Topics;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class SchedulerTest {
    private final String dataset = Datasets.freshName();

    Topics topics;
    Schema schema;

    @Test
    void aLinkedRevisionGivesOneFindingThatNamesItAsItsCauseAndLeavesNothingQueued() {
        Envelope linked =
                revision(1).biomass(10).factor(3).kinds("first", "elsewhere").envelope();

        topics.deliver(Topic.LINKED, linked);
        nextRun().finish();

        assertThat(headlines()).containsExactly("1: 30 t");
        assertThat(topics.envelopes(Topic.FINDINGS, dataset))
                .map(Envelope::cause)
                .containsOnly(linked.id());
        assertThat(schema.query("select id from snapshot where id = ?", linked.id()))
                .isEmpty();
    }

    @Test
    void aBurstOfNewDataLetsTheRunningJobEndAndThenRunsOnlyTheNewest() {
        Run running = start(revision(1).biomass(10));

        deliver(revision(2).biomass(20), revision(3).biomass(30), revision(4).biomass(40));
        running.finish();
        nextRun().finish();

        assertThat(headlines()).containsExactly("1: 10 t", "4: 40 t");
    }

    @Test
    void anOlderRevisionThatComesLateDoesNotTakeOverFromANewer() {
        Run running = start(revision(1).biomass(10));

        deliver(revision(3).biomass(30), revision(2).biomass(20));
        running.finish();
        nextRun().finish();

        assertThat(headlines()).containsExactly("1: 10 t", "3: 30 t");
    }

    @Test
    void newSettingsCancelTheRunningJob() {
        Run running = start(revision(1).biomass(10));

        deliver(revision(2).biomass(10).factor(2));
        running.finish();
        nextRun().finish();

        assertThat(headlines()).containsExactly("2: 20 t");
    }

    @Test
    void newSettingsNeverCancelTwoJobsInARow() {
        Run cancelled = start(revision(1).biomass(10));
        deliver(revision(2).biomass(10).factor(2));
        cancelled.finish();
        Run spared = nextRun();

        deliver(revision(3).biomass(10).factor(3));
        spared.finish();
        nextRun().finish();

        assertThat(headlines()).containsExactly("2: 20 t", "3: 30 t");
    }

    @Test
    void anAnalysisThatThrowsGivesAFailedFindingWhichIsNotCached() {
        start(revision(1).biomass(10)).finishBy(() -> {
            throw new ArithmeticException("a singular matrix");
        });
        assertThat(findings()).singleElement().satisfies(finding -> {
            assertThat(finding.status()).isEqualTo(Status.FAILED);
            assertThat(finding.reason()).contains("a singular matrix");
        });

        start(revision(2).biomass(10)).finish();

        assertThat(findings()).map(Finding::status).containsExactly(Status.FAILED, Status.DONE);
    }

    @Test
    void aDatasetThatLacksTheInputsGetsAFindingThatSaysSo() {
        deliver(revision(1).with(Metric.CATCH, 5));

        assertThat(findings()).singleElement().satisfies(finding -> {
            assertThat(finding.status()).isEqualTo(Status.NOT_APPLICABLE);
            assertThat(finding.reason()).isEqualTo("No stock has a biomass.");
        });
    }

    @Test
    void anOutcomeIsNotRecomputedForARevisionThatLeavesItsInputsAlone() {
        start(revision(1).biomass(10)).finish();
        awaitNoJobs();

        deliver(revision(2).biomass(10).with(Metric.CATCH, 5));

        assertThat(headlines()).containsExactly("1: 10 t", "2: 10 t");
    }

    @Test
    void anOutcomeIsRecomputedUnderOtherSettings() {
        start(revision(1).biomass(10)).finish();
        awaitNoJobs();

        start(revision(2).biomass(10).factor(2)).finish();

        assertThat(headlines()).containsExactly("1: 10 t", "2: 20 t");
    }

    @Test
    void aReanalysisReusesTheDatasetsOutcome() {
        start(revision(1).biomass(10)).finish();
        awaitNoJobs();
        UUID id = UUID.randomUUID();

        deliver(revision(1).biomass(10).requestedAs(id));

        assertThat(headlines()).containsExactly("1: 10 t", "1: 10 t");
        assertThat(published()).map(FindingComputed::analysisId).containsExactly(null, id);
    }

    @Test
    void aJobThatDoesNotEndHoldsUpNoOtherKindNorDatasetNorAReanalysis() {
        String other = Datasets.freshName();
        Run stuck = start(revision(1).biomass(10).kinds("first", "second"));

        SECOND.nextRun(dataset).finish();
        start(revision(1).biomass(10).factor(2).requestedAs(UUID.randomUUID())).finish();
        deliver(new LinkedEvent(other, 1).biomass(10));
        FIRST.nextRun(other).finish();

        await().untilAsserted(() -> {
            assertThat(topics.events(Topic.FINDINGS, other, FindingComputed.class))
                    .hasSize(1);
            assertThat(published())
                    .map(event ->
                            event.finding().kind() + ": " + event.finding().headline())
                    .containsExactlyInAnyOrder("second: 10 t", "first: 20 t");
        });
        stuck.finish();
        assertThat(findings()).hasSize(3);
    }

    @Test
    void reanalysesRunInTurnAndNoneTakesOverFromAnother() {
        Run running = start(revision(1).biomass(10).requestedAs(UUID.randomUUID()));

        deliver(
                revision(2).biomass(20).factor(2).requestedAs(UUID.randomUUID()),
                revision(3).biomass(30).requestedAs(UUID.randomUUID()));
        running.finish();
        nextRun().finish();
        nextRun().finish();

        assertThat(headlines()).containsExactly("1: 10 t", "2: 40 t", "3: 30 t");
    }

    @Test
    void aCancelledReanalysisGivesNoFindingWhetherItRunsOrWaits() {
        UUID runningId = UUID.randomUUID();
        UUID waitingId = UUID.randomUUID();
        Run running = start(revision(1).biomass(10).requestedAs(runningId));
        deliver(
                revision(2).biomass(20).requestedAs(waitingId),
                revision(3).biomass(30).requestedAs(UUID.randomUUID()));

        topics.deliver(Topic.LINKED, Envelope.first(new AnalysisCancelled(dataset, runningId)));
        topics.deliver(Topic.LINKED, Envelope.first(new AnalysisCancelled(dataset, waitingId)));
        running.finish();
        nextRun().finish();

        assertThat(headlines()).containsExactly("3: 30 t");
    }

    @Test
    void aJobThatKeepsTakingItsProcessDownEndsAsAFailedFinding() {
        Run running = start(revision(1).biomass(10));
        deliver(revision(2).biomass(20));

        schema.query("update job set restarts = 11 where dataset = ?", dataset);
        running.finish();

        assertThat(findings().get(1).status()).isEqualTo(Status.FAILED);
        assertThat(findings().get(1).reason()).contains("stopped 11 times");
    }

    private LinkedEvent revision(long number) {
        return new LinkedEvent(dataset, number);
    }

    private void deliver(LinkedEvent... events) {
        List.of(events).forEach(event -> topics.deliver(Topic.LINKED, event.envelope()));
    }

    private Run start(LinkedEvent event) {
        deliver(event);
        return nextRun();
    }

    private Run nextRun() {
        return FIRST.nextRun(dataset);
    }

    /** Fails at once on a run that the test has not asked for, which would never end. */
    private void awaitNoJobs() {
        await("the last job")
                .failFast(
                        "An analysis ran once more than expected",
                        () -> !FIRST.waiting(dataset).isEmpty())
                .until(() -> schema.query("select id from job where dataset = ?", dataset)
                        .isEmpty());
    }

    private List<FindingComputed> published() {
        schema.awaitEmptyOutbox();
        return topics.events(Topic.FINDINGS, dataset, FindingComputed.class);
    }

    /** All that the jobs so far will ever publish. */
    private List<Finding> findings() {
        awaitNoJobs();
        return published().stream().map(FindingComputed::finding).toList();
    }

    private List<String> headlines() {
        return findings().stream()
                .map(finding -> finding.revision() + ": " + finding.headline())
                .toList();
    }
}
