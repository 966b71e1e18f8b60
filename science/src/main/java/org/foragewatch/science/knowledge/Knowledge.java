package org.foragewatch.science.knowledge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.science.data.Diet;
import org.foragewatch.science.data.Stock;

/** The built-in diets, and the species and region of the stocks that they apply to. Species and regions are model-labelled. */
public final class Knowledge {

    public static final List<Diet> DIETS = rowsOf("diets.tsv")
            .map(row -> new Diet(
                    row[0],
                    row[1],
                    row[2],
                    Double.parseDouble(row[3]),
                    Diet.Basis.valueOf(row[4].toUpperCase(Locale.ROOT)),
                    row[5]))
            .toList();

    private static final Map<String, Stock> STOCKS = rowsOf("stock-regions.tsv")
            .collect(Collectors.toMap(
                    row -> Stock.key(row[0]), row -> new Stock(row[0], Map.of("species", row[1], "region", row[2]))));

    private static final Map<String, String> SYNONYMS =
            rowsOf("synonyms.tsv").collect(Collectors.toMap(row -> Stock.key(row[0]), row -> row[1]));

    private static final Set<String> REGIONS =
            STOCKS.values().stream().map(stock -> Stock.key(stock.region())).collect(Collectors.toSet());

    private Knowledge() {}

    /** The species and region of an agency's stock; a stock with no columns if it is unknown. */
    public static Stock stock(String id) {
        return STOCKS.getOrDefault(Stock.key(id), new Stock(id, Map.of()));
    }

    /** A stock with the species and region that the diets would know it by. Its own count, where the diets know them. */
    public static Stock inTermsOfDiets(Stock stock) {
        Stock known = Stream.concat(Stream.of(stock.id()), stock.aliases().stream())
                .map(Knowledge::stock)
                .filter(found -> !found.region().isEmpty())
                .findFirst()
                .orElse(stock);
        String species = stock.species().isEmpty() ? known.species() : stock.species();
        return new Stock(
                stock.id(),
                Map.of(
                        "species", SYNONYMS.getOrDefault(Stock.key(species), species),
                        "family", stock.family(),
                        "region", REGIONS.contains(Stock.key(stock.region())) ? stock.region() : known.region()));
    }

    static Stream<String[]> rowsOf(String table) {
        try (InputStream text = requireNonNull(Knowledge.class.getResourceAsStream(table))) {
            return new String(text.readAllBytes(), UTF_8).lines().skip(1).map(line -> line.split("\t", -1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
