package org.foragewatch.ingest.agencies;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.foragewatch.science.data.Stock;
import org.foragewatch.web.Problem;

/** The newest year of ICES's stock database, by stock code. */
record IcesStocks(Map<String, JsonNode> rows) {

    private static final String DATABASE = "https://sd.ices.dk/services/odata4/StockListDWs4";
    private static final int MOST_YEARS_BACK = 15;
    private static final int MOST_PAGES = 50;

    private static final List<String> ECOREGIONS = List.of(
            "Arctic Ocean",
            "Azores",
            "Baltic Sea",
            "Barents Sea",
            "Bay of Biscay and the Iberian Coast",
            "Celtic Seas",
            "Faroes",
            "Greater North Sea",
            "Greenland Sea",
            "Iceland Sea",
            "Norwegian Sea",
            "Oceanic Northeast Atlantic");

    static String requireEcoregion(String text) {
        return ECOREGIONS.stream()
                .filter(name -> keyOf(name).equals(keyOf(text)))
                .findFirst()
                .orElseThrow(
                        () -> Problem.invalid("ecoregion", "ecoregion must be one of: " + String.join("; ", ECOREGIONS))
                                .asException());
    }

    /** ICES has written the names with and without that last word, and Iceland's in two ways. */
    private static String keyOf(String ecoregion) {
        return Stock.key(ecoregion).replaceFirst(" ecoregion$", "").replace("icelandic waters", "iceland sea");
    }

    static IcesStocks read(Agency.Visit visit) {
        int thisYear = Year.now(ZoneOffset.UTC).getValue();
        for (int year = thisYear; year > thisYear - MOST_YEARS_BACK; year--) {
            Map<String, JsonNode> rows = rowsOf(year, visit);
            if (!rows.isEmpty()) {
                return new IcesStocks(rows);
            }
        }
        throw new AgencyException(
                "The reply of ICES's stock database is empty for each of the last " + MOST_YEARS_BACK + " years.");
    }

    private static Map<String, JsonNode> rowsOf(int year, Agency.Visit visit) {
        Map<String, JsonNode> rows = new TreeMap<>();
        String query = "$filter=ActiveYear%20eq%20" + year;
        for (int page = 0; page < MOST_PAGES; page++) {
            JsonNode reply = visit.getJson(URI.create(DATABASE + "?" + query));
            if (!reply.path("value").isArray()) {
                throw new AgencyException("The reply of ICES's stock database is empty, or is not its list of stocks.");
            }
            reply.get("value")
                    .forEach(row -> rows.put(Stock.key(row.path("StockKeyLabel").asText()), row));
            if (!reply.hasNonNull("@odata.nextLink")) {
                return rows;
            }
            // Only its query, so that a reply cannot name a host.
            query = reply.get("@odata.nextLink")
                    .asText()
                    .replaceFirst("[^?]*\\?", "")
                    .replace(" ", "%20");
        }
        throw new AgencyException("ICES's stock database has more than " + MOST_PAGES + " pages.");
    }

    Stream<String> in(String ecoregion) {
        return rows.keySet().stream()
                .filter(code -> Stream.of(text(code, "EcoRegion").split(","))
                        .anyMatch(name -> keyOf(name).equals(keyOf(ecoregion))));
    }

    Map<String, String> columnsOf(String code) {
        return Map.of(
                "name", text(code, "StockKeyDescription"),
                "species", text(code, "SpeciesScientificName"),
                "common_name", text(code, "SpeciesCommonName"),
                "aliases", aliasOf(code));
    }

    /** A previous code is no alias if it is still in use, or was split among several stocks. */
    private String aliasOf(String code) {
        String previous = text(code, "PreviousStockKeyLabel");
        long successors = rows.keySet().stream()
                .filter(other -> text(other, "PreviousStockKeyLabel").equalsIgnoreCase(previous))
                .count();
        return successors == 1 && !rows.containsKey(Stock.key(previous)) && !previous.matches("(?i)NA|null")
                ? previous
                : "";
    }

    private String text(String code, String field) {
        JsonNode row = rows.get(code);
        return row == null ? "" : row.path(field).asText("").strip();
    }
}
