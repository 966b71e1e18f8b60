package org.foragewatch.web;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Which part of a list that runs from the newest revision back is asked for. */
public record Paging(
        @RestQuery("limit") @Nullable String limitText,
        @RestQuery("before") @Nullable String beforeText) {

    private static final int USUAL = 50;
    private static final int MOST = 500;

    /**
     * One page.
     *
     * @param nextBefore the {@code before} that gives the next page, or null on the last
     */
    public record Page<T>(List<T> items, @Nullable Long nextBefore) {}

    public long before() {
        return Api.wholeNumber("before", beforeText, 1).orElse(Long.MAX_VALUE);
    }

    /** One more than a page holds, to learn whether another follows. */
    public int rowsToRead() {
        return (int) Math.min(MOST, Api.wholeNumber("limit", limitText, 1).orElse(USUAL)) + 1;
    }

    public <R, T> Page<T> page(List<R> rows, ToLongFunction<R> revision, Function<R, T> item) {
        List<R> shown = rows.subList(0, Math.min(rows.size(), rowsToRead() - 1));
        return new Page<>(
                shown.stream().map(item).toList(),
                shown.size() < rows.size() ? revision.applyAsLong(shown.get(shown.size() - 1)) : null);
    }
}
