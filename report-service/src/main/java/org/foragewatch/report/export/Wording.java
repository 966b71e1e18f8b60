package org.foragewatch.report.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.support.Phrases;

/** How the report spells a cell. */
final class Wording {

    private static final Set<String> STOCK_COLUMNS = Set.of("stock", "predator", "prey");

    private final Dataset stocks;
    private final Map<String, Long> namesakes;

    Wording(Dataset stocks) {
        this.stocks = stocks;
        this.namesakes =
                stocks.stocks().stream().collect(Collectors.groupingBy(Wording::nameOf, Collectors.counting()));
    }

    /** In a table: a stock has its name and its id, and a blank is a dash. */
    String cell(JsonNode row, String column) {
        JsonNode value = row.path(column);
        if (value.isTextual() && !value.textValue().isEmpty()) {
            return STOCK_COLUMNS.contains(column)
                    ? stocks.stock(value.textValue()).label()
                    : wordsOf(column).getOrDefault(value.textValue(), value.textValue());
        }
        if (value.isBoolean()) {
            return value.booleanValue() ? "Yes" : "No";
        }
        if (value.isNumber()) {
            return value.isIntegralNumber() ? value.asText().replace('-', '−') : number(value.doubleValue());
        }
        return "–";
    }

    /** In a chart, where room is short: a stock has its id only if another shares its name. Blanks are left out. */
    List<String> label(JsonNode row, List<String> columns) {
        return columns.stream()
                .filter(row::hasNonNull)
                .map(column -> STOCK_COLUMNS.contains(column)
                        ? shortName(row.path(column).asText())
                        : term(row, column))
                .toList();
    }

    static Map<String, String> wordsOf(String column) {
        return Outline.BUNDLED.words().getOrDefault(column, Map.of());
    }

    /** Three significant digits, or more where a likelihood or a biomass would lose what matters. */
    static String number(double value) {
        double size = Math.abs(value);
        String text;
        if (size >= 1e9 || (size > 0 && size < 1e-4)) {
            text = String.format(Locale.ROOT, "%.1e", value);
        } else if (size >= 100) {
            text = String.format(Locale.ROOT, size >= 1e4 || size == Math.rint(size) ? "%,.0f" : "%,.1f", value);
        } else {
            text = Phrases.number(value);
        }
        return text.replace('-', '−');
    }

    /** A bare number would say nothing in a legend, so it comes with its column's name. */
    private String term(JsonNode row, String column) {
        return (row.path(column).isNumber() ? column.replace('_', ' ') + " " : "") + cell(row, column);
    }

    private String shortName(String id) {
        Stock stock = stocks.stock(id);
        return namesakes.getOrDefault(nameOf(stock), 0L) > 1 ? stock.label() : nameOf(stock);
    }

    private static String nameOf(Stock stock) {
        return Stream.of(stock.column("common_name"), stock.column("name"))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(stock.id());
    }
}
