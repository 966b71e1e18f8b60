package org.foragewatch.report.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.foragewatch.events.Finding;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Tables;
import org.foragewatch.science.demo.DemoDataset;
import org.junit.jupiter.api.Test;

class ReportTest {

    @Test
    void usersTextIsNeitherMarkupNorTemplate() {
        String text = "<script>\"{width}";

        String html = Report.html(Samples.export(Tables.EMPTY, text, List.of(Samples.evidence(text, List.of(text)))));

        assertThat(html)
                .doesNotContain("<script")
                .contains("&lt;script&gt;&quot;{width}</text>", "<td>&lt;script&gt;&quot;{width}</td>");
    }

    @Test
    void syntheticDataAreLabelledEvenWithoutAFinding() {
        assertThat(Report.html(Samples.export(DemoDataset.tables(), "demo.zip", List.of())))
                .contains("<title>Synthetic data: ", "<b>Synthetic data.</b>");
        assertThat(Report.html(Samples.export())).doesNotContainIgnoringCase("synthetic");
    }

    @Test
    void manyPredatorsAreAllDrawnWithinAPageAndTheTableSaysWhatItOmits() {
        Finding finding = Samples.evidence(
                "Headline", IntStream.range(0, 450).mapToObj(i -> "cod-" + i).toList());

        Chart forest = Chart.of(topic("robustness").figures().get(0), finding, new Wording(new Dataset(Tables.EMPTY)))
                .orElseThrow();

        assertThat(forest.height()).isLessThan(Canvas.WIDTH);
        assertThat(forest.shapes())
                .filteredOn(shape -> shape.style().startsWith("speck"))
                .hasSize(450);
        assertThat(Report.html(Samples.export(finding))).contains("too many to name", "The first 50 of 450 rows");
    }

    @Test
    void aSettingsValueThatNoRowHasGivesWayAndTheSourceSaysSo() {
        Finding finding = Samples.finding(
                "benefit",
                "Headline",
                "gains",
                List.of("prey_change", "gain"),
                List.of(Map.of("prey_change", 0.1, "gain", 0.25), Map.of("prey_change", 2.0, "gain", -0.5)));

        Selection.Selected selected = topic("benefit").figures().get(0).rows().from(finding);

        assertThat(selected.source()).isEqualTo("findings/benefit.gains.csv, where prey_change = 2.0");
        assertThat(selected.rows())
                .extracting(row -> row.get("gain").asDouble())
                .containsExactly(-50.0);
    }

    @Test
    void numbersKeepTheirSignAndTheDigitsThatMatter() {
        assertThat(DoubleStream.of(0, -0.0, -0.123456, 12.345, -3606.54, 1234567.8, 0.0000123)
                        .mapToObj(Wording::number))
                .containsExactly("0", "0", "−0.123", "12.3", "−3,606.5", "1,234,568", "1.2e−05");
    }

    @Property(seed = "1", tries = 500)
    void anAxisHoldsItsValuesBetweenAFewDistinctTicks(
            @ForAll int first, @ForAll short gap, @ForAll @IntRange(min = -9, max = 9) int exponent) {
        double low = first * Math.pow(10, exponent);
        double high = low + gap * Math.pow(10, exponent);

        Scale scale = Scale.of(new Outline.Axis("x", "X", null, List.of()), DoubleStream.of(low, high), false, 0, 100);

        assertThat(List.of(low, high)).allMatch(scale::holds);
        assertThat(scale.ticks()).hasSizeBetween(2, 11).extracting(scale::label).doesNotHaveDuplicates();
    }

    @Test
    void everyKindOfTheDemoIsDrawnFromColumnsThatItHas() {
        Dataset demo = new Dataset(DemoDataset.tables());
        for (Analysis<?, ?> analysis : Catalog.ALL) {
            Finding finding = Samples.ofDemo(analysis, demo);
            Outline.Topic topic = topic(finding.kind());
            for (Outline.Figure figure : topic.figures()) {
                assertHas(
                        finding,
                        figure.rows(),
                        Stream.of(
                                        figure.label().stream(),
                                        figure.series().stream(),
                                        Stream.of(figure.x().column(), figure.low(), figure.high()),
                                        Stream.ofNullable(figure.y()).map(Outline.Axis::column))
                                .flatMap(columns -> columns));
                assertThat(Chart.of(figure, finding, new Wording(demo)))
                        .as(figure.title())
                        .isPresent();
            }
            topic.tables().forEach(table -> assertHas(finding, table.rows(), table.columns().keySet().stream()));
            assertThat(Report.html(Samples.export(finding))).doesNotContain("NaN", "Infinity");
        }
    }

    private static void assertHas(Finding finding, Selection rows, Stream<String> shown) {
        assertThat(finding.columns().get(rows.table()))
                .as("%s.%s", finding.kind(), rows.table())
                .containsAll(Stream.concat(shown, Stream.of(rows.sort()))
                        .filter(Objects::nonNull)
                        .toList())
                .containsAll(rows.where().keySet())
                .containsAll(rows.prefer().keySet())
                .containsAll(rows.percent());
    }

    private static Outline.Topic topic(String kind) {
        return Outline.BUNDLED.papers().stream()
                .flatMap(paper -> Stream.ofNullable(paper.kinds().get(kind)))
                .findFirst()
                .orElse(new Outline.Topic("", List.of(), List.of()));
    }
}
