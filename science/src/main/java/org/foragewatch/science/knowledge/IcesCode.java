package org.foragewatch.science.knowledge;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.foragewatch.science.data.Stock;

/**
 * What an ICES stock code says: {@code spr.27.22-32} is sprat, in subdivisions 22 to 32 of FAO area 27.
 *
 * @param areas empty if the code does not spell them out
 */
public record IcesCode(String species, String commonName, List<String> areas, String place) {

    private static final Pattern CODE = Pattern.compile("([a-z]{3})\\.(27|21|2127|sa|fu|neac|nac|wgc)\\.(\\S+)(.*)");
    private static final int MOST_SEAS_NAMED = 3;

    private static final Map<String, String[]> PREFIXES =
            Knowledge.rowsOf("ices-prefixes.tsv").collect(Collectors.toMap(row -> row[0], row -> row));

    /** Sandeel has areas of its own. These are the divisions that they lie in. */
    private static final Map<String, String> SANDEEL_AREAS =
            Map.of("1r", "4bc", "2r", "4bc20", "3r", "4ab20", "4", "4ab", "5r", "4a", "6", "20-22", "7r", "4a");

    /** The first whose code is the area's, or holds it, names it. */
    private static final List<Map.Entry<String, String>> SEAS = List.of(
            Map.entry("27.1", "Barents Sea"),
            Map.entry("27.2", "Norwegian Sea"),
            Map.entry("27.3.a", "Skagerrak and Kattegat"),
            Map.entry("27.3", "Baltic Sea"),
            Map.entry("27.4", "North Sea"),
            Map.entry("27.5.b", "Faroes"),
            Map.entry("27.5", "Iceland"),
            Map.entry("27.6", "West of Scotland"),
            Map.entry("27.7.a", "Irish Sea"),
            Map.entry("27.7.d", "English Channel"),
            Map.entry("27.7.e", "English Channel"),
            Map.entry("27.7", "Celtic Seas"),
            Map.entry("27.8", "Bay of Biscay"),
            Map.entry("27.9", "Iberian waters"),
            Map.entry("27.10", "Azores"),
            Map.entry("27.14", "East Greenland"));

    /** Empty unless the id is a code of a known species. */
    public static Optional<IcesCode> of(String id) {
        Matcher code = CODE.matcher(Stock.key(id));
        String[] prefix = code.matches() ? PREFIXES.get(code.group(1)) : null;
        if (prefix == null) {
            return Optional.empty();
        }
        String where = code.group(3);
        List<String> areas = switch (code.group(2)) {
            case "27" -> where.equals("nea") ? List.of("27") : AreaCodes.parse(where);
            case "sa" -> AreaCodes.parse(SANDEEL_AREAS.getOrDefault(where, ""));
            default -> List.of();
        };
        String place = code.group(2).equals("sa") ? "North Sea area " + where : placeOf(areas);
        return Optional.of(new IcesCode(prefix[1], prefix[2], areas, place));
    }

    /** Such as "Sprat, Baltic Sea". */
    public String name() {
        return place.isEmpty() ? commonName : commonName + ", " + place;
    }

    private static String placeOf(List<String> areas) {
        List<String> seas = areas.stream()
                .map(area -> SEAS.stream()
                        .filter(sea -> (area + ".").startsWith(sea.getKey() + "."))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse("Northeast Atlantic"))
                .distinct()
                .toList();
        return seas.size() > MOST_SEAS_NAMED ? "Northeast Atlantic" : String.join(", ", seas);
    }
}
