package org.foragewatch.report.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.foragewatch.events.Finding;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Tables;
import org.foragewatch.science.demo.DemoDataset;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.description.Figure;
import org.junit.jupiter.api.Test;

class ReportTest {

    private static final Wording IDS = new Wording(new Dataset(Tables.EMPTY));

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

        Description robustness = kind("robustness");
        Chart forest =
                Chart.of(robustness.figures().get(0), robustness, finding, IDS).get(0);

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

        Description benefit = kind("benefit");

        Chart chart = Chart.of(benefit.figures().get(0), benefit, finding, IDS).get(0);

        assertThat(chart.source()).isEqualTo("findings/benefit.gains.csv, where prey_change = 0.1");
        assertThat(chart.title()).endsWith(": 10% (one of 2)");
        assertThat(chart.shapes())
                .extracting(Canvas.Shape::tip)
                .contains(": 25")
                .doesNotContain(": −50");
    }

    @Test
    void aLineDoesNotBridgeMissingYears() {
        List<Map<String, Object>> rows = IntStream.of(2000, 2001, 2005, 2006)
                .mapToObj(year -> Map.<String, Object>of("stock", "sprat", "year", year, "b_over_bmsy", 1.5))
                .toList();
        Finding finding = Samples.finding("benefit", "Headline", "prey_status", List.of("year"), rows);
        Description benefit = kind("benefit");

        Chart chart = Chart.of(benefit.figures().get(2), benefit, finding, IDS).get(0);

        assertThat(chart.shapes())
                .filteredOn(shape -> shape.style().startsWith("line"))
                .singleElement()
                .matches(line -> line.path().matches("M[^ML]+L[^ML]+M[^ML]+L[^ML]+"));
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

        Scale scale =
                Scale.of(new ChartAxis("X", null, List.of(), 1, false), DoubleStream.of(low, high), false, 0, 100);

        assertThat(List.of(low, high)).allMatch(scale::holds);
        assertThat(scale.ticks()).hasSizeBetween(2, 11).extracting(scale::label).doesNotHaveDuplicates();
    }

    @Test
    void everyStandardFigureOfTheDemoIsDrawn() {
        Dataset demo = new Dataset(DemoDataset.tables());
        for (Analysis<?, ?> analysis : Catalog.ALL) {
            Finding finding = Samples.ofDemo(analysis, demo);
            Description kind = analysis.description();

            assertThat(kind.figures())
                    .filteredOn(figure -> figure.type() != Figure.Type.SPECIAL)
                    .isNotEmpty()
                    .allSatisfy(figure -> assertThat(Chart.of(figure, kind, finding, new Wording(demo)))
                            .as("%s: %s", finding.kind(), figure.id())
                            .isNotEmpty());
            assertThat(Report.html(Samples.export(finding))).doesNotContain("NaN", "Infinity");
        }
    }

    private static Description kind(String name) {
        return Catalog.find(name).orElseThrow().description();
    }
}
