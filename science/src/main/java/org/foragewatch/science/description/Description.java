package org.foragewatch.science.description;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that is said and shown of a kind, beside its {@code About} and its settings.
 *
 * @param paper the one that it follows, if any
 * @param tables every table that it can give
 * @param illustrationUnless for a paper's fixed scenario, the setting without which it uses none of the dataset
 * @param figures in the order shown, before the listings
 */
public record Description(
        @Nullable Paper paper,
        Guide guide,
        List<TableDescription> tables,
        List<Figure> figures,
        List<Listing> listings,
        @Nullable String illustrationUnless) {

    /** Of an analysis that says nothing of itself. */
    public static final Description NONE = builder().build();

    public static Builder builder() {
        return new Builder();
    }

    /**
     * The table of that name.
     *
     * @throws IllegalArgumentException if the kind has no such table
     */
    public TableDescription table(String name) {
        return tables.stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No table " + name + " is described"));
    }

    /** Gathers a description, and refuses one that names a table or column that the kind lacks. */
    public static final class Builder {

        private @Nullable Paper paper;
        private @Nullable String illustrationUnless;
        private String method = "";
        private final List<String> reading = new ArrayList<>();
        private final List<String> limits = new ArrayList<>();
        private final List<TableDescription> tables = new ArrayList<>();
        private final Map<String, List<Code>> codes = new HashMap<>();
        private final List<Figure> figures = new ArrayList<>();
        private final List<Listing> listings = new ArrayList<>();

        private Builder() {}

        public Builder following(Paper source) {
            paper = source;
            return this;
        }

        public Builder illustrationUnless(String setting) {
            illustrationUnless = setting;
            return this;
        }

        /** How it is computed, in a paragraph. */
        public Builder method(String paragraph) {
            method = paragraph;
            return this;
        }

        /** Adds a short paragraph on how to read it. */
        public Builder reading(String paragraph) {
            reading.add(paragraph);
            return this;
        }

        /** Adds a short paragraph on what it cannot say. */
        public Builder limit(String paragraph) {
            limits.add(paragraph);
            return this;
        }

        /**
         * Adds a table, whose columns are the components of a record, each marked with {@link Column}.
         *
         * @param row what a row stands for, to follow "A row for each"
         */
        public Builder table(String name, Class<? extends Record> rowType, String title, String row) {
            tables.add(new TableDescription(name, title, row, ColumnDescription.allOf(rowType)));
            return this;
        }

        /**
         * Gives the words for every code of a column, in the order in which charts list them.
         *
         * @param column a name, for every table that has it, or {@code table.name} for one
         */
        public Builder codes(String column, List<Code> all) {
            codes.put(column, all);
            return this;
        }

        public Builder codes(String column, Code... all) {
            return codes(column, List.of(all));
        }

        public Builder figure(Figure figure) {
            figures.add(figure);
            return this;
        }

        public Builder listing(Listing listing) {
            listings.add(listing);
            return this;
        }

        public Description build() {
            Description description = new Description(
                    paper,
                    new Guide(method, List.copyOf(reading), List.copyOf(limits)),
                    tables.stream().map(this::withCodes).toList(),
                    List.copyOf(figures),
                    List.copyOf(listings),
                    illustrationUnless);
            codes.keySet().forEach(this::requireColumn);
            for (Figure figure : figures) {
                figure.columnsRead().forEach(description.table(figure.rows().table())::column);
            }
            for (Listing listing : listings) {
                TableDescription table = description.table(listing.rows().table());
                listing.rows().columnsRead().forEach(table::column);
                listing.columns().forEach(table::column);
            }
            return description;
        }

        private TableDescription withCodes(TableDescription table) {
            List<ColumnDescription> columns = table.columns().stream()
                    .map(column -> column.withCodes(codes.getOrDefault(
                            table.name() + "." + column.name(), codes.getOrDefault(column.name(), column.codes()))))
                    .toList();
            return new TableDescription(table.name(), table.title(), table.row(), columns);
        }

        private void requireColumn(String name) {
            if (tables.stream()
                    .noneMatch(table ->
                            table.find(name.replace(table.name() + ".", "")).isPresent())) {
                throw new IllegalArgumentException("Codes are given for " + name + ", which no table has");
            }
        }
    }
}
