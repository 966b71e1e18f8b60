package org.foragewatch.report.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.foragewatch.events.Finding;
import org.foragewatch.ledger.Change;
import org.foragewatch.ledger.RevisionSummary;
import org.foragewatch.report.changes.Difference.Cause;
import org.foragewatch.report.changes.Difference.Type;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.data.Stock;
import org.junit.jupiter.api.Test;

class ComparisonTest {

    private static final Stock COD = new Stock("cod", Map.of("common_name", "Atlantic cod"));
    private static final Stock SPRAT = new Stock("sprat", Map.of());
    private static final List<SeriesId> SERIES =
            List.of(new SeriesId("cod", Metric.BIOMASS), new SeriesId("sprat", Metric.SSB));

    private static Conclusion effect(String verdict, double estimate) {
        return Conclusion.outcome("effect", "cod", "the effect of prey on cod", verdict, SERIES)
                .withEstimate(estimate, 0.1);
    }

    private static Comparison.Side side(long revision, Finding.Status status, Conclusion... conclusions) {
        var provenance =
                new Finding.Provenance("0", Fingerprint.of((Object) conclusions).hex(), Instant.EPOCH, "");
        return new Comparison.Side(
                new Finding(
                        "sea",
                        "production",
                        revision,
                        status,
                        null,
                        "",
                        false,
                        Json.object(),
                        Map.of(),
                        Map.of(),
                        List.of(),
                        List.of(),
                        provenance),
                List.of(conclusions));
    }

    private static RevisionSummary upload(long revision, Change... changes) {
        return new RevisionSummary(
                revision, null, "token", Instant.EPOCH, List.of(revision + ".csv"), List.of(changes), List.of());
    }

    private static ChangeReport compare(List<Conclusion> before, List<Conclusion> after, RevisionSummary... revisions) {
        return Comparison.between(
                side(1, Finding.Status.DONE, before.toArray(Conclusion[]::new)),
                side(9, Finding.Status.DONE, after.toArray(Conclusion[]::new)),
                List.of(revisions));
    }

    @Test
    void aFlippedVerdictTracesToTheOneUploadOfABurstThatItRestsOn() {
        ChangeReport report = compare(
                List.of(effect("none", 0.1)),
                List.of(effect("positive", 0.45)),
                upload(2, new Change("hake", "biomass")),
                upload(3, new Change("sprat", "ssb"), new Change("sprat", "recruits")),
                upload(4, new Change("", "settings")));

        assertThat(report.conclusionsChanged()).isTrue();
        assertThat(report.differences())
                .singleElement()
                .satisfies(difference -> assertThat(difference.causes())
                        .extracting(Cause::revision, Cause::stock, Cause::part)
                        .containsExactly(tuple(3L, "sprat", "ssb")));
        assertThat(report.summary())
                .isEqualTo(
                        "The effect of prey on cod went from not significant to positive (estimate 0.1 to 0.45). This traces to upload 3 (3.csv), which changed sprat ssb.");
    }

    @Test
    void aRetractionIsNamedAsTheCause() {
        var retraction = new RevisionSummary(
                5, 3L, "token", Instant.EPOCH, List.of("links.csv"), List.of(new Change("cod", "links")), List.of());

        assertThat(compare(List.of(Conclusion.link(COD, SPRAT, "primary", SERIES)), List.of(), retraction)
                        .summary())
                .isEqualTo(
                        "Link lost: sprat as prey of Atlantic cod (cod). This traces to revision 5, the retraction of upload 3 (links.csv), which changed cod links.");
    }

    @Test
    void aNewPopulationIsOnePieceOfNews() {
        ChangeReport report = compare(
                List.of(),
                List.of(Conclusion.population(COD, SERIES), effect("none", 0)),
                upload(2, new Change("cod", "biomass")));

        assertThat(report.differences()).extracting(Difference::type).containsExactly(Type.POPULATION_ADDED);
    }

    @Test
    void aMovedEstimateIsReportedButChangesNoConclusion() {
        ChangeReport report = compare(
                List.of(effect("none", 0.1)), List.of(effect("none", 0.3)), upload(2, new Change("cod", "biomass")));

        assertThat(report.conclusionsChanged()).isFalse();
        assertThat(report.summary())
                .startsWith("No conclusion changed. The effect of prey on cod moved from 0.1 to 0.3.");
    }

    @Test
    void aRevisionThatChangesNothingNotableSaysSo() {
        ChangeReport report = compare(
                List.of(effect("none", 0.1)), List.of(effect("none", 0.11)), upload(2, new Change("cod", "biomass")));

        assertThat(report.differences()).isEmpty();
        assertThat(report.summary()).startsWith("No conclusion changed");
    }

    @Test
    void losingTheInputsIsAChangeOfConclusion() {
        ChangeReport report = Comparison.between(
                side(1, Finding.Status.DONE),
                side(2, Finding.Status.NOT_APPLICABLE),
                List.of(upload(2, new Change("", "settings"))));

        assertThat(report.conclusionsChanged()).isTrue();
        assertThat(report.summary()).startsWith("The analysis now lacks its inputs. This traces to upload 2");
    }

    private static Comparison.Side by(int version, Comparison.Side side) {
        return new Comparison.Side(side.finding().withMethodVersion(version), side.conclusions());
    }

    private static ChangeReport acrossMethods(RevisionSummary... revisions) {
        return Comparison.between(
                by(3, side(1, Finding.Status.DONE, effect("none", 0.1))),
                by(4, side(1 + revisions.length, Finding.Status.DONE, effect("positive", 0.45))),
                List.of(revisions));
    }

    @Test
    void aChangeOfMethodSparesAnUploadThatTheConclusionDoesNotRestOn() {
        ChangeReport report = acrossMethods(upload(2, new Change("hake", "biomass")));

        assertThat(report.differences().get(0).causes()).extracting(Cause::type).containsExactly("method");
        assertThat(report.summary())
                .startsWith("The method changed from version 3 to 4. The effect")
                .endsWith("This traces to the change of method.");
    }

    @Test
    void aChangeOfMethodAndOfItsInputsCannotBeToldApart() {
        ChangeReport report = acrossMethods(upload(2, new Change("sprat", "ssb")));

        assertThat(report.differences().get(0).causes()).extracting(Cause::type).containsExactly("method", "upload");
        assertThat(report.summary())
                .endsWith("to the change of method, to upload 2 (2.csv), which changed sprat ssb, or to both.");
    }

    @Test
    void aFindingWithNoVersionIsByTheMethodOfTheFirstRelease() {
        Comparison.Side unversioned = side(1, Finding.Status.DONE);

        assertThat(Comparison.between(unversioned, by(2, side(2, Finding.Status.DONE)), List.of())
                        .methodChange())
                .isNull();
        assertThat(Comparison.between(unversioned, by(3, unversioned), List.of())
                        .summary())
                .startsWith("The method changed from version 2 to 3. No conclusion changed");
    }
}
