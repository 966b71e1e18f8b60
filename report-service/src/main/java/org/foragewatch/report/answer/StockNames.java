package org.foragewatch.report.answer;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Stock;

/** What sentences and charts call a stock. The dashboard's {@code core/stocks.js} follows the same rule. */
public final class StockNames {

    private static final int LONGEST_NAME = 40;
    private static final int MOST_NAMED = 4;

    private final Dataset stocks;
    private final Map<String, Long> commonNames;
    private final Map<String, Long> fullNames;

    public StockNames(Dataset stocks) {
        this.stocks = stocks;
        this.commonNames = countBy(StockNames::plainName);
        this.fullNames = countBy(stock -> stock.column("name"));
    }

    private Map<String, Long> countBy(Function<Stock, String> name) {
        return stocks.stocks().stream().collect(Collectors.groupingBy(name, Collectors.counting()));
    }

    /** Its common name; where several share that, its own name if it is short, and else its id too. */
    public String of(String id) {
        Stock stock = stocks.stock(id);
        if (commonNames.getOrDefault(plainName(stock), 0L) <= 1) {
            return plainName(stock);
        }
        String own = stock.column("name");
        return !own.isEmpty() && own.length() <= LONGEST_NAME && fullNames.getOrDefault(own, 0L) == 1
                ? own
                : plainName(stock) + " (" + stock.id() + ")";
    }

    /** Such as "Sandeel (4 stocks) and Sprat". */
    String ofPrey(Collection<String> ids) {
        Map<String, List<String>> byKind = ids.stream()
                .distinct()
                .collect(Collectors.groupingBy(
                        id -> plainName(stocks.stock(id)), LinkedHashMap::new, Collectors.toList()));
        return list(byKind.entrySet().stream()
                .map(kind -> kind.getValue().size() == 1
                        ? of(kind.getValue().get(0))
                        : "%s (%d stocks)"
                                .formatted(kind.getKey(), kind.getValue().size()))
                .toList());
    }

    /** Such as "A, B and C", or the first few and how many more. */
    static String list(List<String> all) {
        List<String> items = all.size() > MOST_NAMED
                ? Stream.concat(all.stream().limit(MOST_NAMED - 1), Stream.of(all.size() - MOST_NAMED + 1 + " more"))
                        .toList()
                : all;
        int last = items.size() - 1;
        // A name may hold a comma itself.
        String separator = items.stream().anyMatch(item -> item.contains(",")) ? "; " : ", ";
        return last <= 0
                ? String.join("", items)
                : String.join(separator, items.subList(0, last)) + " and " + items.get(last);
    }

    private static String plainName(Stock stock) {
        return Stream.of(stock.column("common_name"), stock.column("name"))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(stock.id());
    }
}
