package org.foragewatch.formats.ices;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.KnownStocks;
import org.foragewatch.formats.text.Table;

/** The list of stocks, whose previous codes become aliases. */
final class StockList {

    private StockList() {}

    static void read(Table table, Intake intake) {
        int stock = table.column("StockKeyLabel");
        int previous = table.column("PreviousStockKeyLabel");
        int name = table.column("StockKeyDescription");
        int species = table.column("SpeciesScientificName");
        int commonName = table.column("SpeciesCommonName");
        Map<String, Set<String>> successors = new LinkedHashMap<>();
        table.forEachRow(row -> {
            String id = intake.id(row.requiredText(stock));
            StockNames.describe(
                    intake,
                    id,
                    Map.of("name", row.text(name), "species", row.text(species), "common_name", row.text(commonName)));
            if (!row.isMissing(previous) && !row.text(previous).equalsIgnoreCase(id)) {
                successors
                        .computeIfAbsent(row.text(previous), code -> new LinkedHashSet<>())
                        .add(id);
            }
        });
        Map<String, Set<String>> predecessors = new LinkedHashMap<>();
        successors.forEach((code, ids) -> {
            if (ids.size() > 1) {
                intake.log().skipped(code, "it was split into several stocks, so it is an alias of none");
            } else {
                predecessors
                        .computeIfAbsent(ids.iterator().next(), id -> new LinkedHashSet<>())
                        .add(code);
            }
        });
        KnownStocks known = intake.known();
        predecessors.forEach((id, codes) -> {
            Set<String> aliases = new LinkedHashSet<>(known.stock(id).aliases());
            aliases.addAll(codes);
            intake.stockColumns(id).put("aliases", String.join(";", aliases));
        });
    }
}
