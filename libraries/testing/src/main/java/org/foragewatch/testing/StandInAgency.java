package org.foragewatch.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.foragewatch.science.analysis.Json;

/**
 * ICES and Stock SMART in miniature, on loopback, with generated values. Its Baltic Sea has cod, sprat and herring, and
 * the cod's growth follows the sprat.
 */
public final class StandInAgency implements AutoCloseable {
    public static final String COD = "cod.27.24-32";
    public static final String SPRAT = "spr.27.22-32";
    public static final String HERRING = "her.27.25-2932";

    private static final List<String> CODES = List.of(COD, SPRAT, HERRING);
    private static final List<String> NAMES = List.of("Cod", "Sprat", "Herring");
    private static final int FIRST_YEAR = 1975;
    private static final int SMART_STOCK = 10572;

    /** The ways in which a reply can go wrong. */
    public enum Fault {
        NONE,
        TOO_MANY,
        COME_BACK_TOMORROW,
        ERROR,
        UNAVAILABLE,
        TRUNCATED,
        HTML,
        EMPTY,
        SLOW,
        HUGE,
        ELSEWHERE,
        NONSENSE
    }

    /** What it serves. A test sets these. */
    public static final class Switches {
        public volatile int year = 2020;
        public volatile int night;
        public volatile boolean reissued;
        public volatile boolean biomass;
        public volatile Fault fault = Fault.NONE;
        public volatile String match = "";
        public final AtomicInteger times = new AtomicInteger(Integer.MAX_VALUE);
        public final List<String> requests = new CopyOnWriteArrayList<>();
        public final Set<String> userAgents = ConcurrentHashMap.newKeySet();
    }

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile Switches now = new Switches();

    public StandInAgency() {
        this(0);
    }

    private StandInAgency(int port) {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::answer);
        server.setExecutor(threads);
        server.start();
    }

    /** Serves on the given port until the process is ended. */
    public static void main(String[] arguments) {
        System.out.println(new StandInAgency(Integer.parseInt(arguments[0])).url());
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Puts every switch back, and gives them. */
    public Switches reset() {
        now = new Switches();
        return now;
    }

    /** The key of a stock's advice. */
    public static int keyOf(String code, int year, boolean reissued) {
        return year * 100 + CODES.indexOf(code) * 10 + (reissued ? 1 : 0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String request = URLDecoder.decode(exchange.getRequestURI().toString(), UTF_8);
            now.requests.add(request);
            now.userAgents.add(String.valueOf(exchange.getRequestHeaders().getFirst("User-Agent")));
            Fault fault = request.contains(now.match) && now.times.getAndDecrement() > 0 ? now.fault : Fault.NONE;
            byte[] body = switch (fault) {
                case HTML -> "<html><body>Down for maintenance</body></html>".getBytes(UTF_8);
                case EMPTY -> "[]".getBytes(UTF_8);
                case HUGE -> " ".repeat(3_000_000).getBytes(UTF_8);
                case NONSENSE ->
                    new String(bodyOf(request), UTF_8)
                            .replace("\"1990\"", "\"soon\"")
                            .getBytes(UTF_8);
                default -> bodyOf(request);
            };
            exchange.sendResponseHeaders(statusOf(fault, exchange), body.length);
            if (fault == Fault.SLOW) {
                LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(5));
            }
            exchange.getResponseBody().write(body, 0, fault == Fault.TRUNCATED ? body.length / 2 : body.length);
            exchange.getResponseBody().flush();
        }
    }

    private int statusOf(Fault fault, HttpExchange exchange) {
        // The same server under another name, so that a client that did follow would call nothing else.
        exchange.getResponseHeaders().add("Location", url().replace("127.0.0.1", "localhost") + "/elsewhere");
        if (fault == Fault.TOO_MANY || fault == Fault.COME_BACK_TOMORROW) {
            exchange.getResponseHeaders().add("Retry-After", fault == Fault.TOO_MANY ? "1" : "86400");
        }
        return switch (fault) {
            case TOO_MANY, COME_BACK_TOMORROW -> 429;
            case ERROR -> 500;
            case UNAVAILABLE -> 503;
            case ELSEWHERE -> 302;
            default -> 200;
        };
    }

    private byte[] bodyOf(String request) throws IOException {
        int last = Pattern.compile("\\d+")
                .matcher(request)
                .results()
                .map(MatchResult::group)
                .reduce((one, next) -> next)
                .map(Integer::parseInt)
                .orElse(0);
        if (request.contains("data-export-servlet")) {
            return Workbooks.of(smartRows(Integer.parseInt(request.replaceAll(".*asmtList\\D+(\\d+).*", "$1"))));
        }
        Object reply = Map.of();
        if (request.contains("StockListDWs4")) {
            reply = Map.of(
                    "value",
                    last > now.year
                            ? List.of()
                            : CODES.stream().map(StandInAgency::described).toList());
        } else if (request.contains("StockList")) {
            reply = listed();
        } else if (request.contains("StockDownload")) {
            reply = download(last);
        } else if (request.contains("FishStockReferencePoints")) {
            reply = List.of(Map.of("MSYBtrigger", "1049521"));
        } else if (request.contains("searchEntities")) {
            reply = Map.of(
                    "data",
                    List.of(Map.of("id", SMART_STOCK, "name", "Atlantic herring - Northwestern Atlantic Coast")));
        } else if (request.contains("getAsmtYears")) {
            reply = Map.of(
                    "asmtList",
                    IntStream.rangeClosed(2019, now.year)
                            .mapToObj(year -> Map.of("entity_id", SMART_STOCK, "asmt_id", year))
                            .toList());
        }
        return Json.write(reply).getBytes(UTF_8);
    }

    private static Map<String, String> described(String code) {
        String name = NAMES.get(CODES.indexOf(code));
        return Map.of(
                "StockKeyLabel",
                code,
                "StockKeyDescription",
                name + " in the Baltic Sea",
                "SpeciesCommonName",
                name,
                "PreviousStockKeyLabel",
                code.substring(0, 3) + "-old",
                "EcoRegion",
                "Baltic Sea Ecoregion, Faroes Ecoregion");
    }

    private List<Map<String, Object>> listed() {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (String code : CODES) {
            for (int year = 2019; year <= now.year; year++) {
                boolean replaced = now.reissued && year == now.year && code.equals(COD);
                rows.add(listing(code, year, false, replaced ? "Replaced" : "Advice"));
                if (replaced) {
                    rows.add(listing(code, year, true, "advice"));
                }
            }
        }
        return rows;
    }

    private Map<String, Object> listing(String code, int year, boolean reissued, String purpose) {
        return Map.of(
                "AssessmentKey",
                keyOf(code, year, reissued),
                "AssessmentYear",
                year,
                "StockKeyLabel",
                code,
                "Purpose",
                purpose,
                "Status",
                " Published ",
                "ModifiedDate",
                "night " + now.night);
    }

    private List<Map<String, String>> download(int key) {
        int assessed = key / 100;
        int stock = key / 10 % 10;
        double[][] sizes = Sea.sizes(assessed - FIRST_YEAR + 1);
        double scale = key % 10 == 1 ? 1.1 : 1;
        return IntStream.rangeClosed(FIRST_YEAR, assessed)
                .mapToObj(year -> {
                    double size = scale * sizes[stock][year - FIRST_YEAR];
                    Map<String, String> row = new TreeMap<>(Map.of(
                            "AssessmentKey",
                            "" + key,
                            "AssessmentYear",
                            "" + assessed,
                            "StockKeyLabel",
                            CODES.get(stock),
                            "Purpose",
                            "Advice",
                            "Year",
                            "" + year));
                    row.putAll(Map.of(
                            "StockSize",
                            "" + size,
                            "StockSizeDescription",
                            "SSB",
                            "StockSizeUnits",
                            "tonnes",
                            "CatchesLandingsUnits",
                            "tonnes",
                            "Blim",
                            "150000",
                            "MSYBtrigger",
                            stock == 1 ? "1.1e+006" : ""));
                    row.put("Catches", "" + size * Sea.rate(stock, year - FIRST_YEAR));
                    row.put("TBiomass", now.biomass ? "" + 1.5 * size : "");
                    return row;
                })
                .toList();
    }

    private static List<List<String>> smartRows(int assessed) {
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("Stock Name", "", "Atlantic herring - Northwestern Atlantic Coast"),
                List.of("Stock ID", "", "" + SMART_STOCK),
                List.of("Assessment Year", "", "" + assessed),
                List.of("Parameter", "Year", "Abundance"),
                List.of("Description", "", "Spawning Stock Biomass"),
                List.of("Unit", "", "Metric Tons")));
        IntStream.range(2000, assessed).forEach(year -> rows.add(List.of("", "" + year, "" + (assessed + year))));
        return rows;
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
