package org.foragewatch.science.description;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Some rows of one table, in order. Values are given as text; numbers are compared as numbers.
 *
 * @param where conditions that a row must all meet
 * @param choices columns of which the reader sees one value at a time, each among the rows that the ones before leave
 * @param sort a column; rows without a value come last
 */
public record RowQuery(
        String table,
        List<Condition> where,
        List<Choice> choices,
        @Nullable String sort,
        boolean descending) {

    /** That a column holds one of these values or, if {@code negated}, none of them. */
    public record Condition(String column, List<String> values, boolean negated) {}

    /** A column to choose a value of, starting from {@code preferred} if a row has that. */
    public record Choice(String column, @Nullable String preferred) {}

    public static RowQuery from(String table) {
        return new RowQuery(table, List.of(), List.of(), null, false);
    }

    public RowQuery where(String column, String... values) {
        return new RowQuery(
                table, plus(where, new Condition(column, List.of(values), false)), choices, sort, descending);
    }

    public RowQuery unless(String column, String... values) {
        return new RowQuery(
                table, plus(where, new Condition(column, List.of(values), true)), choices, sort, descending);
    }

    /** A page offers every value. The exported report, which cannot ask, shows the first few. */
    public RowQuery choose(String column) {
        return new RowQuery(table, where, plus(choices, new Choice(column, null)), sort, descending);
    }

    /** A page offers every value. The exported report shows the preferred one. */
    public RowQuery choose(String column, String preferred) {
        return new RowQuery(table, where, plus(choices, new Choice(column, preferred)), sort, descending);
    }

    public RowQuery ascending(String column) {
        return new RowQuery(table, where, choices, column, false);
    }

    public RowQuery descending(String column) {
        return new RowQuery(table, where, choices, column, true);
    }

    Stream<String> columnsRead() {
        return Stream.of(
                        where.stream().map(Condition::column),
                        choices.stream().map(Choice::column),
                        Stream.ofNullable(sort))
                .flatMap(columns -> columns);
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
