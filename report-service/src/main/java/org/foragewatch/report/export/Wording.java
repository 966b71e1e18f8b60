package org.foragewatch.report.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.report.answer.StockNames;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.ColumnDescription;
import org.foragewatch.science.description.TableDescription;
import org.foragewatch.science.production.PellaTomlinson;
import org.foragewatch.science.support.Phrases;

/** How the report spells a cell. */
final class Wording {

    private final Dataset stocks;
    private final Set<String> known;
    private final StockNames shortNames;

    Wording(Dataset stocks) {
        this.stocks = stocks;
        this.known = stocks.stocks().stream().map(Stock::id).collect(Collectors.toSet());
        this.shortNames = new StockNames(stocks);
    }

    /** In a table: a stock has its name and its id, and a blank is a dash. */
    String cell(ColumnDescription column, JsonNode value) {
        if (value.isNumber()) {
            return amount(column.as(), value);
        }
        if (value.isBoolean() && column.codes().isEmpty()) {
            return value.booleanValue() ? "Yes" : "No";
        }
        if (value.isNull() || value.asText().isEmpty()) {
            return "–";
        }
        return column.as() == Column.As.STOCK ? names(value.asText(), Stock::label) : column.words(value.asText());
    }

    /** In a chart, where room is short: a stock has its id only if another shares its name. Blanks are left out. */
    List<String> label(JsonNode row, TableDescription table, List<String> columns) {
        return columns.stream()
                .filter(row::hasNonNull)
                .map(table::column)
                .map(column -> term(column, row.path(column.name())))
                .toList();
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

    private static String amount(Column.As as, JsonNode value) {
        double number = value.doubleValue();
        return switch (as) {
            case PERCENT -> number(100 * number) + "%";
            case POINTS -> number(100 * number);
            case PROBABILITY -> number < 0.001 ? "< 0.001" : String.format(Locale.ROOT, "%.3f", number);
            case THETA -> PellaTomlinson.onThetaBound(number) ? "unbounded" : number(number);
            case YEAR -> value.asText();
            case PLAIN, STOCK -> number(number);
        };
    }

    /** A bare number would say nothing in a legend, so it comes with its column's title. */
    private String term(ColumnDescription column, JsonNode value) {
        if (column.as() == Column.As.STOCK) {
            return names(value.asText(), stock -> shortNames.of(stock.id()));
        }
        return (value.isNumber() ? column.title() + " " : "") + cell(column, value);
    }

    /** Of one id, or of several joined by semicolons. */
    private String names(String ids, Function<Stock, String> name) {
        Stream<String> each = known.contains(ids) ? Stream.of(ids) : Arrays.stream(ids.split(";"));
        return each.map(stocks::stock).map(name).collect(Collectors.joining(", "));
    }
}
