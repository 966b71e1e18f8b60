package org.foragewatch.ingest.agencies;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.knowledge.Knowledge;
import org.foragewatch.web.Problem;
import org.jspecify.annotations.Nullable;

/** NOAA's Stock SMART, through the servlets of its own site, which it does not publish as an interface. */
final class StockSmart implements Agency {

    private static final String SITE = "https://apps-st.fisheries.noaa.gov/stocksmart/";
    private static final int FIRST_YEAR = 1872;

    /** The lists give no year, and an id only tells when an assessment was entered. So the last few are compared. */
    private static final int CANDIDATES = 3;

    @Override
    public String id() {
        return "stock-smart";
    }

    @Override
    public String credit() {
        return "Assessments from NOAA Fisheries, Stock SMART data records (apps-st.fisheries.noaa.gov/stocksmart). The regions' own records prevail.";
    }

    @Override
    public Selection require(Selection asked) {
        if (asked.ecoregion() != null) {
            throw Problem.invalid("ecoregion", "stock-smart has no ecoregions; give stocks, by Stock ID or by name")
                    .asException();
        }
        return new Selection(
                null,
                asked.stocks().stream().map(Stock::tidy).distinct().sorted().toList());
    }

    @Override
    public Map<String, Offer> list(Selection selection, Map<String, Seen> seen, Visit visit) {
        ObjectNode search = Json.object().put("method", "searchEntities");
        Stream.of("entName", "scId", "jurId", "fmpId", "ecoId").forEach(field -> search.put(field, "%"));
        Map<String, String> ids = new HashMap<>();
        for (JsonNode stock : visit.getRows(servlet("sis_servlet", search), "/data")) {
            ids.put(stock.path("id").asText(), stock.path("id").asText());
            ids.put(Stock.key(stock.path("name").asText()), stock.path("id").asText());
        }
        Map<String, Offer> offers = new TreeMap<>();
        for (String asked : selection.stocks()) {
            Seen before = seen.get(asked);
            // A name can change, so it is looked up only once.
            String id = before != null ? before.id() : ids.get(Stock.key(asked));
            offers.put(asked, () -> {
                if (id == null) {
                    throw new AgencyException("Stock SMART lists no stock of this id or name.");
                }
                List<Long> assessments = assessmentsOf(id, visit);
                return before != null && before.version().equals(assessments.toString())
                        ? Optional.empty()
                        : Optional.of(download(id, assessments, before, visit));
            });
        }
        return offers;
    }

    private static List<Long> assessmentsOf(String id, Visit visit) {
        ObjectNode request = Json.object()
                .put("method", "getAsmtYearsWithTimeSeriesDataForEntityList")
                .put("entityIdList", id);
        return visit.getRows(servlet("sis_servlet", request), "/asmtList").stream()
                .map(row -> row.path("asmt_id").asLong())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .limit(CANDIDATES)
                .toList();
    }

    private record Workbook(Map<String, byte[]> file, Series first) {
        int year() {
            return Objects.requireNonNullElse(first.assessmentYear(), 0);
        }
    }

    private static Download download(String id, List<Long> assessments, @Nullable Seen before, Visit visit) {
        Workbook newest = workbook(assessments.get(0), visit);
        for (long earlier : assessments.subList(1, assessments.size())) {
            Workbook other = workbook(earlier, visit);
            newest = other.year() > newest.year() ? other : newest;
        }
        String stock = newest.first().stock();
        Map<String, String> columns = new HashMap<>(Knowledge.stock(stock).columns());
        columns.put("common_name", stock.replaceFirst(" - .*", ""));
        columns.put("name", stock);
        if (before != null && !before.stock().equalsIgnoreCase(stock)) {
            columns.put("aliases", before.stock());
        }
        return new Download(new Seen(assessments.toString(), id, stock), newest.file(), columns);
    }

    private static Workbook workbook(long assessment, Visit visit) {
        ObjectNode request = Json.object()
                .put("dataType", "TimeSeriesData")
                .put("dataFormat", "excel")
                .put("partIndex", "1")
                .put("minYear", String.valueOf(FIRST_YEAR))
                .put("maxYear", Year.now(ZoneOffset.UTC).toString())
                .put("asmtList", String.valueOf(assessment));
        Stream.of("Catch", "Abundance", "Fmort", "Recruitment").forEach(request.putArray("categories")::add);
        byte[] reply = visit.get(servlet("data-export-servlet", request));
        if (reply[0] != 'P') {
            throw new AgencyException("The reply for assessment " + assessment + " is empty, or is not a workbook.");
        }
        Map<String, byte[]> file = Map.of("stock-smart-" + assessment + ".xlsx", reply);
        return new Workbook(
                file,
                visit.read(file).series().stream()
                        .findFirst()
                        .orElseThrow(
                                () -> new AgencyException("The workbook of assessment " + assessment + " is empty.")));
    }

    private static URI servlet(String name, ObjectNode request) {
        return URI.create(SITE + name + "?jsonParam=" + URLEncoder.encode(request.toString(), UTF_8));
    }
}
