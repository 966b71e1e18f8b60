package org.foragewatch.science.data;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A row of the stocks table.
 *
 * @param columns text by column name; in an upload, empty text clears the stored value
 */
public record Stock(String id, Map<String, String> columns) {

    /** Orders ids by their bytes in UTF-8, as other languages' plain sorts do. */
    public static final Comparator<String> BYTE_ORDER =
            Comparator.comparing(id -> id.getBytes(StandardCharsets.UTF_8), Arrays::compareUnsigned);

    private static final Pattern GAP = Pattern.compile("\\p{IsWhite_Space}+");
    private static final Pattern SPACE = Pattern.compile("\\p{Zs}");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");

    public Stock {
        columns = Collections.unmodifiableSortedMap(new TreeMap<>(columns));
    }

    /** What ids and taxa are matched by: neither case, nor the kind and number of spaces, nor Unicode's forms count. */
    public static String key(String id) {
        String caseless = caseless(id);
        if (isPlain(caseless)) {
            return caseless;
        }
        String normal = tidy(Normalizer.normalize(caseless, Normalizer.Form.NFKC));
        return caseless(GAP.matcher(normal).replaceAll(" "));
    }

    /** What tells stored ids apart. A log may hold two that share a {@link #key}, each with data of its own. */
    public static String caseless(String id) {
        return id.strip().toLowerCase(Locale.ROOT);
    }

    /** An id as it looks: with any kind of space as a plain one, and without what cannot be seen. */
    public static String tidy(String id) {
        if (isPlain(id)) {
            return id.strip();
        }
        String visible = SPACE.matcher(INVISIBLE.matcher(id).replaceAll("")).replaceAll(" ");
        return Normalizer.normalize(visible.isBlank() ? id : visible, Normalizer.Form.NFC)
                .strip();
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return !text.contains("  ");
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
        return key(column("group"));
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
