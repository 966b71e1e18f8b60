package org.foragewatch.ingest.agencies;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Stock;

/**
 * ICES's Stock Assessment Graphs, with its stock database for what each ecoregion holds. Its dates of modification move
 * every night, so only the data tell whether anything changed.
 */
final class Ices implements Agency {

    private static final String GRAPHS = "https://sag.ices.dk/SAG_API/api/";
    private static final List<String> REFERENCE_POINTS = List.of("Blim", "Bpa", "MSYBtrigger", "Bmanagement");
    private static final List<String> VOLATILE = List.of("ModifiedDate", "SAGStamp", "Report");

    @Override
    public String id() {
        return "ices";
    }

    @Override
    public String credit() {
        return "Assessments from ICES Stock Assessment Graphs and the ICES stock database (CC BY 4.0). ICES does not endorse these results.";
    }

    @Override
    public Selection require(Selection asked) {
        return new Selection(
                asked.ecoregion() == null ? null : IcesStocks.requireEcoregion(asked.ecoregion()),
                asked.stocks().stream().map(Stock::key).distinct().sorted().toList());
    }

    @Override
    public Map<String, Offer> list(Selection selection, Map<String, Seen> seen, Visit visit) {
        IcesStocks stocks = IcesStocks.read(visit);
        Map<String, List<JsonNode>> advice = visit.getRows(URI.create(GRAPHS + "StockList?year=0"), "").stream()
                .filter(row -> says(row, "Status", "Published") && says(row, "Purpose", "Advice"))
                .collect(Collectors.groupingBy(
                        row -> Stock.key(row.path("StockKeyLabel").asText())));
        Set<String> codes = new TreeSet<>(selection.stocks());
        if (selection.ecoregion() != null) {
            stocks.in(selection.ecoregion()).filter(advice::containsKey).forEach(codes::add);
        }
        if (codes.isEmpty()) {
            throw new AgencyException(
                    "ICES lists no published advice for the ecoregion " + selection.ecoregion() + ".");
        }
        Map<String, Offer> offers = new TreeMap<>();
        codes.forEach(code -> offers.put(
                code,
                () -> Optional.of(download(code, newestKeys(advice.getOrDefault(code, List.of())), stocks, visit))
                        .filter(download -> !download.seen().equals(seen.get(code)))));
        return offers;
    }

    private static boolean says(JsonNode row, String field, String text) {
        return row.path(field).asText().strip().equalsIgnoreCase(text);
    }

    /** Several if the stock has components, which must be uploaded together. */
    private static List<Long> newestKeys(List<JsonNode> advice) {
        int year = advice.stream()
                .mapToInt(row -> row.path("AssessmentYear").asInt())
                .max()
                .orElseThrow(() -> new AgencyException("ICES lists no published advice under this code."));
        return advice.stream()
                .filter(row -> row.path("AssessmentYear").asInt() == year)
                .map(row -> row.path("AssessmentKey").asLong())
                .distinct()
                .sorted()
                .toList();
    }

    private static Download download(String code, List<Long> keys, IcesStocks stocks, Visit visit) {
        ArrayNode rows = Json.MAPPER.createArrayNode();
        keys.forEach(key -> rows.addAll(assessment(key, visit)));
        List<String> inAnyOrder =
                rows.valueStream().map(JsonNode::toString).sorted().toList();
        String label = rows.get(0).path("StockKeyLabel").asText(code).strip();
        String name = "ices-%s-%s.json"
                .formatted(label, keys.stream().map(String::valueOf).collect(Collectors.joining("-")));
        Map<String, byte[]> files = new TreeMap<>(Map.of(name, rows.toString().getBytes(UTF_8)));
        return new Download(new Seen(Fingerprint.of(inAnyOrder).hex(), code, label), files, stocks.columnsOf(code));
    }

    private static List<ObjectNode> assessment(long key, Visit visit) {
        List<ObjectNode> rows = visit.getRows(URI.create(GRAPHS + "StockDownload?assessmentKey=" + key), "").stream()
                .map(row -> ((ObjectNode) row).<ObjectNode>without(VOLATILE))
                .toList();
        // The download rounds a level that it writes with an exponent, such as 1.1e+006.
        List<String> rounded = REFERENCE_POINTS.stream()
                .filter(name -> rows.get(0).path(name).asText().matches("(?i)[\\d.]+e\\+\\d+"))
                .toList();
        if (!rounded.isEmpty()) {
            JsonNode exact = visit.getRows(URI.create(GRAPHS + "FishStockReferencePoints?assessmentKey=" + key), "")
                    .get(0);
            rounded.stream()
                    .filter(exact::hasNonNull)
                    .forEach(name ->
                            rows.forEach(row -> row.put(name, exact.get(name).asText())));
        }
        return rows;
    }
}
