package org.foragewatch.formats.ram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.text.Table;
import org.foragewatch.science.data.Stock;

/** The tables that describe stocks. Taxonomy and area apply to the stocks of this upload and of earlier ones. */
final class LookUps {

    private static final Set<String> FISH_CLASSES =
            Set.of("actinopterygii", "teleostei", "chondrichthyes", "elasmobranchii");

    private final Map<String, List<String>> stocksByTsn = new HashMap<>();

    void stocks(Table table, Intake intake) {
        int stock = table.column("stockid");
        int tsn = table.column("tsn");
        Map<String, Integer> copied = Map.of(
                "name", table.column("stocklong"),
                "species", table.column("scientificname"),
                "common_name", table.column("commonname"),
                "region", table.column("region"),
                // Not "areas": these ids do not nest, so linking would take neighbours for strangers.
                "area_id", table.column("areaid"));
        table.forEachRow(row -> {
            String id = row.requiredText(stock);
            copied.forEach((name, column) -> intake.describe(id, name, row.text(column)));
            if (!row.isMissing(tsn)) {
                stocksByTsn
                        .computeIfAbsent(row.text(tsn), absent -> new ArrayList<>())
                        .add(id);
            }
        });
    }

    void taxonomy(Table table, Intake intake) {
        int tsn = table.column("tsn");
        int species = table.column("scientificname|sciname");
        int family = table.column("family");
        int taxonClass = table.column("classname|class");
        // Common names come last, and may hold an unquoted comma.
        if (table.header().find("commonname1") > Math.max(family, species)) {
            table.allowExtraCells();
        }
        Map<String, List<String>> bySpecies = stocksBy("species", intake);
        table.forEachRow(row -> {
            Set<String> stocks = new LinkedHashSet<>(stocksByTsn.getOrDefault(row.text(tsn), List.of()));
            stocks.addAll(bySpecies.getOrDefault(Stock.key(row.text(species)), List.of()));
            for (String stock : found(stocks, intake)) {
                intake.describe(stock, "family", row.text(family));
                intake.describe(stock, "group", FISH_CLASSES.contains(Stock.key(row.text(taxonClass))) ? "fish" : "");
            }
        });
    }

    static void areas(Table table, Intake intake) {
        int id = table.column("areaid");
        int name = table.column("areaname");
        Map<String, List<String>> byArea = stocksBy("area_id", intake);
        table.forEachRow(row -> found(byArea.getOrDefault(Stock.key(row.text(id)), List.of()), intake)
                .forEach(stock -> intake.describe(stock, "area_name", row.text(name))));
    }

    private static Collection<String> found(Collection<String> stocks, Intake intake) {
        if (stocks.isEmpty()) {
            intake.log()
                    .skipped(
                            "rows that match no stock",
                            "this table describes the stocks of RAM Legacy's stock table, uploaded with it or before it");
        }
        return stocks;
    }

    private static Map<String, List<String>> stocksBy(String column, Intake intake) {
        return intake.known().stocks().stream()
                .filter(stock -> !stock.column(column).isEmpty())
                .collect(Collectors.groupingBy(
                        stock -> Stock.key(stock.column(column)), Collectors.mapping(Stock::id, Collectors.toList())));
    }
}
