package org.foragewatch.formats.geo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.text.Header;
import org.foragewatch.science.data.Boundary;
import org.foragewatch.science.data.Stock;
import org.locationtech.jts.geom.Geometry;

/** Decides which stocks a map's features belong to. Each stock's boundary is the union of its features. */
final class Assignment {

    private static final String STOCK_ATTRIBUTES = "stock|stockid|fishstock|stockkeylabel";

    private final List<Feature> features;
    private final Intake intake;
    private final List<Stock> known;
    private final Set<String> attributes = new LinkedHashSet<>();

    Assignment(List<Feature> features, Intake intake) {
        this.features = features;
        this.intake = intake;
        known = intake.known().stocks();
        features.forEach(feature -> attributes.addAll(feature.attributes().keySet()));
    }

    void store() {
        if (features.isEmpty()) {
            return;
        }
        Map<Geometry, Geometry> repaired = new HashMap<>();
        Map<List<Feature>, String> merged = new HashMap<>();
        assign().forEach((stock, parts) -> {
            String wkt = merged.computeIfAbsent(
                    parts,
                    absent -> Shapes.union(parts.stream()
                                    .map(part -> repaired.computeIfAbsent(part.shape(), Shapes::repaired))
                                    .toList())
                            .toText());
            String id = intake.id(stock);
            if (wkt.endsWith("EMPTY")) {
                intake.log().error(null, null, "The boundary of " + id + " encloses no area");
            } else if (!intake.addOnce(tables -> tables.boundaries, new Boundary(id, wkt), id)) {
                intake.log().error(null, null, "Another file of this upload gives " + id + " a different boundary");
            }
        });
    }

    private Map<String, List<Feature>> assign() {
        Options options = intake.options();
        Optional<String> ids = attribute(STOCK_ATTRIBUTES);
        Optional<String> named = attribute(Header.key(options.column()));
        if (!options.column().isEmpty() && named.isEmpty()) {
            throw new BadFileException(
                    null, "column", "The option column must be one of the attributes " + FileLog.some(attributes));
        }
        if (ids.isPresent() && (named.isEmpty() || named.equals(ids))) {
            return byId(ids.get());
        }
        Map<String, List<Feature>> matched = byKnownStocks(named.map(Set::of).orElse(attributes));
        if (!options.stock().isEmpty()) {
            return Map.of(
                    options.stock(),
                    matched.getOrDefault(intake.known().stock(options.stock()).id(), features));
        }
        if (matched.isEmpty() && named.isEmpty()) {
            throw new BadFileException(
                    null,
                    "column",
                    "No attribute names a stock of the dataset, or one of their areas or regions. Upload the stocks first, "
                            + "or set the option stock to give one stock the whole map, or column to the attribute that holds stock ids: "
                            + FileLog.some(attributes));
        }
        return matched.isEmpty() ? byId(named.orElseThrow()) : matched;
    }

    private Optional<String> attribute(String keys) {
        return attributes.stream()
                .filter(name -> !keys.isEmpty() && Header.key(name).matches(keys))
                .findFirst();
    }

    private Map<String, List<Feature>> byId(String attribute) {
        Map<String, List<Feature>> byStock = new LinkedHashMap<>();
        for (Feature feature : features) {
            String id = feature.attributes().getOrDefault(attribute, "");
            if (id.isEmpty() || id.chars().anyMatch(Character::isISOControl)) {
                throw new BadFileException(null, attribute, "A feature has no stock id in this attribute");
            }
            byStock.computeIfAbsent(intake.id(id), absent -> new ArrayList<>()).add(feature);
        }
        return byStock;
    }

    /** By the attribute that matches most stocks. A serial number is no evidence, unless the user names it. */
    private Map<String, List<Feature>> byKnownStocks(Set<String> candidates) {
        Map<String, List<Feature>> best = Map.of();
        String chosen = "";
        String rival = "";
        for (String attribute : candidates) {
            NavigableMap<String, List<Feature>> byValue = features.stream()
                    .collect(Collectors.groupingBy(
                            feature -> Stock.key(feature.attributes().getOrDefault(attribute, "")),
                            TreeMap::new,
                            Collectors.toList()));
            byValue.keySet()
                    .removeIf(value ->
                            value.isEmpty() || (intake.options().column().isEmpty() && value.matches("\\d+")));
            Map<String, List<Feature>> matched = new LinkedHashMap<>();
            known.forEach(stock -> matched.put(stock.id(), featuresOf(stock, byValue)));
            matched.values().removeIf(List::isEmpty);
            if (matched.size() > best.size()) {
                best = matched;
                chosen = attribute;
                rival = "";
            } else if (matched.size() == best.size() && !matched.equals(best)) {
                rival = attribute;
            }
        }
        if (!rival.isEmpty()) {
            throw new BadFileException(
                    null,
                    "column",
                    "The attributes %s and %s match as many stocks, but differently. Set the option column to one of them"
                            .formatted(chosen, rival));
        }
        if (!best.isEmpty()) {
            intake.log().converted("features matched to stocks' ids, areas or regions by the attribute " + chosen);
            report(best, chosen);
        }
        return best;
    }

    /** Those under its id or an alias, else those in its areas (27.4 holds 27.4.b), else that of its region. */
    private static List<Feature> featuresOf(Stock stock, NavigableMap<String, List<Feature>> byValue) {
        Stream<List<Feature>> choices = Stream.of(
                under(Stream.concat(Stream.of(stock.id()), stock.aliases().stream()), byValue),
                stock.areas().stream()
                        .flatMap(area -> inArea(area, byValue))
                        .distinct()
                        .toList(),
                under(Stream.of(stock.region()), byValue));
        return choices.filter(found -> !found.isEmpty()).findFirst().orElse(List.of());
    }

    private static List<Feature> under(Stream<String> names, NavigableMap<String, List<Feature>> byValue) {
        return names.flatMap(name -> byValue.getOrDefault(Stock.key(name), List.of()).stream())
                .toList();
    }

    /** A code finer than the map takes the feature that holds it: 27.3.a.20 on a map that stops at 27.3.a. */
    private static Stream<Feature> inArea(String area, NavigableMap<String, List<Feature>> byValue) {
        String code = Stock.key(area);
        List<Feature> found = new ArrayList<>(byValue.getOrDefault(code, List.of()));
        byValue.subMap(code + ".", code + "/").values().forEach(found::addAll);
        while (found.isEmpty() && code.lastIndexOf('.') > code.indexOf('.')) {
            code = code.substring(0, code.lastIndexOf('.'));
            found.addAll(byValue.getOrDefault(code, List.of()));
        }
        return found.stream();
    }

    private void report(Map<String, List<Feature>> matched, String attribute) {
        Set<Feature> used = matched.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        features.stream()
                .filter(feature -> !used.contains(feature))
                .forEach(feature -> intake.log()
                        .skipped(feature.attributes().getOrDefault(attribute, ""), "the feature matches no stock"));
    }
}
