package org.foragewatch.report.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.report.answer.Answer;
import org.foragewatch.report.answer.PredatorAnswer;
import org.foragewatch.report.answer.StockNames;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.ReferencePoint;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.description.Axis;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.description.Figure;
import org.foragewatch.science.description.RowQuery;
import org.foragewatch.science.description.TableDescription;
import org.jspecify.annotations.Nullable;

/**
 * The report's section on one prey or predator.
 *
 * @param sentences its answer first
 */
record Portrait(
        String name,
        String stock,
        List<String> sentences,
        List<String> doubts,
        List<Chart> charts,
        List<Excerpt> tables) {

    /** Of each, so that a report stays printable. */
    static final int MOST = 60;

    private static final TableDescription YEARS = Description.builder()
            .table("years", Year.class, "Years", "year")
            .build()
            .table("years");

    /** A row of a chart of one series. */
    record Year(
            @Column(title = "Year", about = "The year.", as = As.YEAR)
            int year,

            @Column(title = "As assessed", about = "The series' value.")
            double value,

            @Column(title = "Catch", about = "The catch, if it has the same unit.") @Nullable
            Double caught,

            @Column(title = "A third of its peak", about = "Of the largest value.") @Nullable
            Double third,

            @Column(title = "Blim", about = "The agency's limit.") @Nullable
            Double blim) {}

    /** The stocks whose series the portraits show. */
    static List<String> stocksOf(Answer answer) {
        return Stream.concat(
                        answer.prey().stream().limit(MOST).map(Answer.PreyAnswer::stock),
                        answer.predators().stream().limit(MOST).map(PredatorAnswer::stock))
                .distinct()
                .toList();
    }

    static Portrait of(Answer.PreyAnswer prey, Export export, Wording wording) {
        String stock = prey.stock();
        List<Chart> charts = new ArrayList<>();
        export.stocks()
                .first(stock, Metric.STOCK_SIZE)
                .flatMap(size -> overTime(size, true, export, wording))
                .ifPresent(charts::add);
        List<Excerpt> tables = new ArrayList<>();
        export.finding("harvest").ifPresent(harvest -> {
            Description kind = describe("harvest");
            kind.listings().stream()
                    .filter(listing -> listing.id().equals("rules"))
                    .forEach(listing -> tables.addAll(Excerpt.of(listing, kind, harvest, about(stock), wording)));
        });
        StockNames names = new StockNames(export.stocks());
        String eaters =
                "Linked as prey of " + prey.predators().stream().map(names::of).collect(Collectors.joining("; ")) + ".";
        return new Portrait(prey.name(), stock, List.of(prey.harvest(), eaters), List.of(), charts, tables);
    }

    static Portrait of(PredatorAnswer predator, Export export, Wording wording) {
        String stock = predator.stock();
        List<Chart> charts = new ArrayList<>();
        export.stocks()
                .first(stock, Metric.PREDATOR_SIZE)
                .flatMap(size -> overTime(size, false, export, wording))
                .ifPresent(charts::add);
        charts.addAll(figure("dependence", "prey", about(stock), export, wording));
        charts.addAll(figure("breeding", "success", about(stock), export, wording));
        List<String> sentences = Stream.of(
                        Stream.ofNullable(predator.growth()),
                        Stream.ofNullable(predator.breeding()),
                        predator.remarks().stream())
                .flatMap(part -> part)
                .toList();
        return new Portrait(predator.name(), stock, sentences, predator.doubts(), charts, List.of());
    }

    static List<Chart> figure(String kind, String id, Predicate<JsonNode> keep, Export export, Wording wording) {
        Description description = describe(kind);
        return export.finding(kind).stream()
                .flatMap(finding -> description.figures().stream()
                        .filter(figure -> figure.id().equals(id))
                        .flatMap(figure -> Chart.of(figure, description, finding, keep, wording).stream()))
                .toList();
    }

    private static Description describe(String kind) {
        return Catalog.find(kind).orElseThrow().description();
    }

    private static Predicate<JsonNode> about(String stock) {
        return row -> row.path("stock").asText().equals(stock);
    }

    private static Optional<Chart> overTime(Series size, boolean prey, Export export, Wording wording) {
        Optional<Series> caught = export.stocks()
                .series(size.stock(), Metric.CATCH)
                .filter(series -> series.unit().equals(size.unit()));
        Double third = prey ? Double.valueOf(Arrays.stream(size.values()).max().orElseThrow() / 3) : null;
        Double blim = export.stocks().tables().referencePoints().stream()
                .filter(point -> point.stock().equals(size.stock())
                        && point.name().equalsIgnoreCase("Blim")
                        && point.metric() == size.metric())
                .map(ReferencePoint::value)
                .findFirst()
                .orElse(null);
        List<ObjectNode> rows = Arrays.stream(size.years())
                .mapToObj(year -> Json.MAPPER.<ObjectNode>valueToTree(new Year(
                        year,
                        size.at(year),
                        caught.map(series -> series.at(year)).orElse(null),
                        third,
                        blim)))
                .toList();
        String measure = size.metric() == Metric.SSB
                ? "Spawning biomass"
                : size.metric()
                        .label()
                        .replaceFirst(
                                "^.", size.metric().label().substring(0, 1).toUpperCase(Locale.ROOT));
        Figure figure = Figure.lines("size", measure, RowQuery.from("years"))
                .x(Axis.of("year"))
                .y(Axis.of("value")
                        .titled(measure
                                + (size.unit().isEmpty()
                                        ? ""
                                        : " (" + (size.inTonnes() ? "tonnes" : size.unit()) + ")"))
                        .marking(0))
                .withLines(Stream.of("caught", "third", "blim")
                        .filter(column -> rows.stream().anyMatch(row -> row.hasNonNull(column)))
                        .toArray(String[]::new))
                .captioned("As last assessed.");
        return Chart.of(
                new Sketch(figure, rows, YEARS, Json.object(), wording), measure + " by year", "inputs/series.csv");
    }
}
