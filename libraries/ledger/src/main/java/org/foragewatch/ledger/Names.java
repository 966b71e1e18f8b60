package org.foragewatch.ledger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.foragewatch.science.data.Stock;

/**
 * The stocks table and what follows from it: each id's first spelling, and where aliases lead.
 *
 * <p>Only case and outer spaces are ignored here, so that no stored series comes to replace another. An upload's reader
 * has already matched its ids to the held ones by {@link Stock#key}.
 */
final class Names {

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    private final Map<String, String> spellings;
    private final Map<String, String> byLetters;
    private final SortedMap<String, Stock> rows;
    private Map<String, List<String>> claimants;

    Names() {
        spellings = new HashMap<>();
        byLetters = new HashMap<>();
        rows = new TreeMap<>();
        claimants = Map.of();
    }

    Names(Names other) {
        spellings = new HashMap<>(other.spellings);
        byLetters = new HashMap<>(other.byLetters);
        rows = new TreeMap<>(other.rows);
        claimants = other.claimants;
    }

    record Saved(
            Map<String, String> spellings,
            Map<String, String> byLetters,
            List<Stock> rows,
            Map<String, List<String>> claimants) {}

    Saved save() {
        return new Saved(spellings, byLetters, rows(), claimants);
    }

    void restore(Saved saved) {
        spellings.putAll(saved.spellings());
        byLetters.putAll(saved.byLetters());
        saved.rows().forEach(stock -> rows.put(stock.id(), stock));
        claimants = saved.claimants();
    }

    /** Updates the columns given, and tells whether aliases now lead elsewhere. */
    boolean update(List<Stock> stocks, List<DataWarning> warnings) {
        if (stocks.isEmpty()) {
            return false;
        }
        for (Stock stock : stocks) {
            String id = spell(stock.id(), warnings);
            Map<String, String> columns =
                    new HashMap<>(rows.getOrDefault(id, stock).columns());
            columns.putAll(stock.columns());
            columns.values().removeIf(String::isEmpty);
            rows.put(id, new Stock(id, columns));
        }
        Map<String, List<String>> before = claimants;
        claimants = new HashMap<>();
        for (Stock stock : rows.values()) {
            stock.aliases().stream()
                    .map(Stock::caseless)
                    .distinct()
                    .filter(alias -> !alias.equals(Stock.caseless(stock.id())))
                    .forEach(alias -> claimants
                            .computeIfAbsent(alias, unused -> new ArrayList<>())
                            .add(stock.id()));
        }
        return !claimants.equals(before);
    }

    /** The stock that data sent under this id belong to. A new id is remembered as it is spelt. */
    String admit(String id, List<DataWarning> warnings) {
        List<String> owners = claimants.getOrDefault(Stock.caseless(id), List.of());
        if (owners.size() > 1) {
            warnings.add(Warnings.ambiguousAlias(resolve(id), owners));
        }
        return spell(resolve(id), warnings);
    }

    /** Follows aliases, also through a stock renamed twice. One that is ambiguous or circular leads nowhere. */
    String resolve(String id) {
        String own = spellings.getOrDefault(Stock.caseless(id), id.strip());
        String current = own;
        for (int hops = 0; hops <= claimants.size(); hops++) {
            List<String> owners = claimants.getOrDefault(Stock.caseless(current), List.of());
            if (owners.size() != 1) {
                return current;
            }
            current = owners.get(0);
        }
        return own;
    }

    private String spell(String id, List<DataWarning> warnings) {
        return spellings.computeIfAbsent(Stock.caseless(id), key -> {
            String similar = byLetters.putIfAbsent(PUNCTUATION.matcher(key).replaceAll(""), id.strip());
            if (similar != null) {
                warnings.add(Warnings.similarId(id.strip(), similar));
            }
            return id.strip();
        });
    }

    List<Stock> rows() {
        return List.copyOf(rows.values());
    }
}
