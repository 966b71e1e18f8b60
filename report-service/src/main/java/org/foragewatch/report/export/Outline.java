package org.foragewatch.report.export;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the report says and shows of each kind, from {@code export/outline.yaml}.
 *
 * @param words for a column of codes, what each is called, in the order in which charts list them
 */
record Outline(List<Paper> papers, Map<String, Map<String, String>> words) {

    static final Outline BUNDLED = read();

    /** A paper, and the kinds that follow from it. */
    record Paper(String name, String citation, String doi, Map<String, Topic> kinds) {}

    /** One kind's part of the report. */
    record Topic(String method, List<Figure> figures, List<Listing> tables) {}

    /**
     * A chart.
     *
     * @param label the columns that name a row of intervals or bars
     * @param series the columns whose values decide a mark's colour and shape
     * @param x of bars: without a column, it counts the rows of each label
     * @param y of lines and points
     * @param low with {@code high}, the columns of an interval's ends
     */
    record Figure(
            Type type,
            String title,
            String caption,
            Selection rows,
            List<String> label,
            List<String> series,
            Axis x,
            @Nullable Axis y,
            @Nullable String low,
            @Nullable String high) {}

    /** The ways to draw rows. */
    enum Type {
        INTERVALS,
        BARS,
        LINES,
        POINTS
    }

    /**
     * What runs along an axis.
     *
     * @param title with the unit
     * @param reference a value to mark with a dashed line
     * @param limits the least and the most to show, so that one extreme does not flatten the rest
     */
    record Axis(
            @Nullable String column, String title, @Nullable Double reference, List<Double> limits) {}

    /** A table to print: the heading of each column to show. */
    record Listing(String title, Selection rows, Map<String, String> columns) {}

    private static Outline read() {
        ObjectMapper yaml = YAMLMapper.builder()
                .enumNamingStrategy(EnumNamingStrategies.SNAKE_CASE)
                .withConfigOverride(
                        List.class, lists -> lists.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
                .withConfigOverride(
                        Map.class, maps -> maps.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
                .build();
        try {
            return yaml.readValue(Resources.text("outline.yaml"), Outline.class);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
