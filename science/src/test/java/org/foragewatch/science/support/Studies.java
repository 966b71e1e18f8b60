package org.foragewatch.science.support;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.foragewatch.science.ReferenceData;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Tables;
import org.foragewatch.science.demo.DemoDataset;
import org.foragewatch.science.linking.Study;

/** Whole datasets to run analyses on. */
public final class Studies {

    private Studies() {}

    public static Study reference(String name) {
        return of(ReferenceData.input(name));
    }

    /** The native tables in a folder. */
    public static Study in(Path folder) {
        return of(ReferenceData.tablesIn(folder));
    }

    /** The North Sea after the assessments of 2023, with only their spawning biomass and catch, and no forecast. */
    public static Study northSea() {
        Study study = reference("north-sea");
        ReferenceData.rows(ReferenceData.folder().resolve("formats/ices-sag/summary/north-sea-2023.csv")).stream()
                .collect(Collectors.groupingBy(row -> row.get("fishstock")))
                .forEach((stock, rows) -> {
                    boolean hasCatches =
                            rows.stream().anyMatch(row -> !row.get("catches").equals("NA"));
                    study.tables.series.add(
                            tonnes(stock, Metric.SSB, rows, "SSB").through(2023));
                    study.tables.series.add(tonnes(stock, Metric.CATCH, rows, hasCatches ? "catches" : "landings")
                            .through(2022));
                });
        return study;
    }

    private static Series tonnes(String stock, Metric metric, List<Map<String, String>> rows, String column) {
        SortedMap<Integer, Double> byYear = new TreeMap<>();
        rows.stream()
                .filter(row -> !row.get(column).equals("NA"))
                .forEach(row -> byYear.put(Integer.valueOf(row.get("Year")), Double.valueOf(row.get(column))));
        return Series.of(stock, metric, Series.TONNES, null, byYear);
    }

    public static Study demo() {
        return of(DemoDataset.tables());
    }

    /** One kind's part of a settings.json, as {@link Study} takes overrides. */
    public static String overrides(ObjectNode settings, Analysis<?, ?> analysis) {
        String section = settings.withObjectProperty(analysis.about().kind()).toString();
        return section.substring(1, section.length() - 1);
    }

    private static Study of(Tables tables) {
        Study study = new Study();
        study.tables.stocks.addAll(tables.stocks());
        study.tables.series.addAll(tables.series());
        study.tables.links.addAll(tables.links());
        study.tables.diets.addAll(tables.diets());
        study.tables.lifeHistories.addAll(tables.lifeHistories());
        study.tables.ageSchedules.addAll(tables.ageSchedules());
        study.tables.preySizes.addAll(tables.preySizes());
        return study;
    }
}
