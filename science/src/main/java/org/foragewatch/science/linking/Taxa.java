package org.foragewatch.science.linking;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.foragewatch.science.data.Stock;

/** Matches stocks to taxa: a species, {@code Genus spp.}, {@code Family spp.}, or several of these joined by a slash. */
final class Taxa {

    private static final Pattern ANY_SPECIES = Pattern.compile(" spp?\\.?$");

    private Taxa() {}

    /** The species, genera and families that a taxon names. */
    static List<String> named(String taxon) {
        return Arrays.stream(taxon.split("/"))
                .map(part -> ANY_SPECIES.matcher(Stock.key(part)).replaceFirst(""))
                .toList();
    }

    /** The names under which a stock can be eaten: its family, its genus, its species and any subspecies. */
    static Set<String> of(Stock stock) {
        String species = Stock.key(stock.species());
        Set<String> names = new HashSet<>(List.of(species, Stock.key(stock.family())));
        for (int space = species.indexOf(' '); space >= 0; space = species.indexOf(' ', space + 1)) {
            names.add(species.substring(0, space));
        }
        names.remove("");
        return names;
    }
}
