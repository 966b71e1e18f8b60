package org.foragewatch.science.pins;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.analysis.Table;

/**
 * A result's tables in a line for each column. Whole numbers, codes and the places of blanks are digested exactly. Real
 * numbers give their range and a mean in which each row has its own weight, so that two rows cannot trade values unseen.
 */
final class NumberSummary {
    /** As a share of a column's largest value: far above what another JDK or processor moves, and below any method. */
    private static final double TOLERANCE = 1e-7;
    /** A column of zeros may hold rounding errors instead. */
    private static final double NOISE = 1e-12;

    private static final List<String> STATISTICS = List.of("min", "max", "weighted_mean");
    private static final MathContext DIGITS = new MathContext(10);

    private NumberSummary() {}

    static ObjectNode of(List<Table<?>> tables) {
        ObjectNode summary = Json.object();
        for (Table<?> table : tables) {
            JsonNode rows = Json.read(Json.write(table.rows()), JsonNode.class);
            ObjectNode columns = summary.putObject(table.name());
            for (String column : table.columns()) {
                List<JsonNode> cells =
                        rows.valueStream().map(row -> row.path(column)).toList();
                if (cells.stream().noneMatch(NumberSummary::isProse)) {
                    columns.set(column, summarise(cells));
                }
            }
        }
        return summary;
    }

    /** The pinned columns that differ now. */
    static List<String> changes(JsonNode pinned, JsonNode current) {
        List<String> changes = new ArrayList<>();
        pinned.forEachEntry((table, columns) -> columns.forEachEntry((column, was) -> {
            JsonNode now = current.path(table).path(column);
            if (!agree(was, now)) {
                changes.add("%s.%s was %s and is %s".formatted(table, column, was, now.isMissingNode() ? "gone" : now));
            }
        }));
        return changes;
    }

    private static boolean agree(JsonNode was, JsonNode now) {
        double largest = Math.max(
                Math.abs(was.path("min").asDouble()), Math.abs(was.path("max").asDouble()));
        return was.path("digest").equals(now.path("digest"))
                && STATISTICS.stream()
                        .allMatch(name -> Math.abs(was.path(name).asDouble()
                                        - now.path(name).asDouble())
                                <= TOLERANCE * largest + NOISE);
    }

    private static boolean isProse(JsonNode cell) {
        return cell.isTextual() && cell.asText().contains(" ");
    }

    private static ObjectNode summarise(List<JsonNode> cells) {
        CRC32 exact = new CRC32();
        DoubleSummaryStatistics reals = new DoubleSummaryStatistics();
        // The sequence of java.util.Random is the same on every JDK.
        Random weights = new Random(1);
        double weightedSum = 0;
        double totalWeight = 0;
        for (JsonNode cell : cells) {
            exact.update((cell.isDouble() ? "real\n" : cell + "\n").getBytes(UTF_8));
            if (cell.isDouble()) {
                double weight = 1 + weights.nextDouble();
                reals.accept(cell.doubleValue());
                weightedSum += weight * cell.doubleValue();
                totalWeight += weight;
            }
        }
        ObjectNode summary = Json.object().put("rows", cells.size()).put("digest", "%08x".formatted(exact.getValue()));
        return reals.getCount() == 0
                ? summary
                : summary.put("min", rounded(reals.getMin()))
                        .put("max", rounded(reals.getMax()))
                        .put("weighted_mean", rounded(weightedSum / totalWeight));
    }

    private static double rounded(double value) {
        return new BigDecimal(value, DIGITS).doubleValue();
    }
}
