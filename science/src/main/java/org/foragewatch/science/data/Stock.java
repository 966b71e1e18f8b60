package org.foragewatch.science.data;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * A row of the stocks table.
 *
 * @param columns text by column name; in an upload, empty text clears the stored value
 */
public record Stock(String id, Map<String, String> columns) {

    /** Orders ids by their bytes in UTF-8, as other languages' plain sorts do. */
    public static final Comparator<String> BYTE_ORDER =
            Comparator.comparing(id -> id.getBytes(StandardCharsets.UTF_8), Arrays::compareUnsigned);

    public Stock {
        columns = Collections.unmodifiableSortedMap(new TreeMap<>(columns));
    }

    /** What ids are matched by: neither case nor outer spaces count. */
    public static String key(String id) {
        return id.strip().toLowerCase(Locale.ROOT);
    }

    /** The text of a column, or empty text. */
    public String column(String name) {
        return columns.getOrDefault(name, "");
    }

    public String species() {
        return column("species");
    }

    public String family() {
        return column("family");
    }

    /** Lower-case; {@code fish}, {@code seabird} and {@code mammal} have a meaning to the analyses. */
    public String group() {
        return column("group").toLowerCase(Locale.ROOT);
    }

    public String region() {
        return column("region");
    }

    public List<String> areas() {
        return list("areas");
    }

    public List<String> aliases() {
        return list("aliases");
    }

    public OptionalDouble latitude() {
        return number("latitude");
    }

    public OptionalDouble longitude() {
        return number("longitude");
    }

    /** How a sentence names the stock: "White marlin (WMARLINATL)", or the id if it has no name. */
    public String label() {
        String name = columns.getOrDefault("common_name", column("name"));
        return name.isEmpty() || name.equalsIgnoreCase(id) ? id : name + " (" + id + ")";
    }

    private List<String> list(String name) {
        return Arrays.stream(column(name).split(";"))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private OptionalDouble number(String name) {
        return column(name).isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(column(name)));
    }
}
