package org.foragewatch.science.demo;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.CuratedLink;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Diet;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.PreySize;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.data.Tables;

/** A synthetic dataset with known effects, on which every analysis has something to find. It is the same on every JVM. */
public final class DemoDataset {

    private static final long SEED = 2021;
    private static final String REFERENCE = "synthetic";

    /** A predator's B_MSY as a share of its capacity, at the shape that it is simulated with. */
    private static final double MSY_SHARE = 0.45;

    private DemoDataset() {}

    public static Tables tables() {
        Tables.Builder tables = new Tables.Builder();
        Plan.STOCKS.forEach(row -> tables.stocks.add(stock(row)));
        Plan.FORAGE.forEach(row -> new ForageStock(row).addTo(tables, SEED));
        Dataset forage = new Dataset(tables.build());
        for (Plan.Row row : Plan.PREDATORS) {
            Series prey = forage.series(row.text("prey"), Metric.BIOMASS).orElseThrow();
            tables.series.addAll(new PredatorStock(row).simulate(prey, SEED));
        }
        for (Plan.Row row : Plan.COLONIES) {
            Colony colony = new Colony(row);
            Series prey = forage.series(colony.prey(), Metric.BIOMASS).orElseThrow();
            tables.series.addAll(colony.simulate(prey, SEED));
        }
        for (Plan.Row row : Plan.LINKS) {
            Role role = Role.valueOf(row.text("role").toUpperCase(Locale.ROOT));
            tables.links.add(new CuratedLink(row.text("predator"), row.text("prey"), role));
        }
        for (Plan.Row row : Plan.DIETS) {
            addDiet(tables, forage.stock(row.text("predator")), forage.stock(row.text("prey")), row);
        }
        return tables.build();
    }

    /** The demo's {@code settings.json}: reference levels, and the stocks whose fishing rates drive the two scenarios. */
    public static ObjectNode settings() {
        ObjectNode forageLevels = Json.read("""
                {"GLIMMER": 2800000, "THIMBLE": 600000, "RIBBON": 3000000,
                 "PEWTER": 1700000, "FROST": 1300000, "NEEDLE": 1900000}""", ObjectNode.class);
        ObjectNode levels = forageLevels.deepCopy();
        Plan.PREDATORS.forEach(
                row -> levels.put(row.text("stock"), (int) Math.rint(MSY_SHARE * row.number("capacity"))));
        ObjectNode settings = Json.read("""
                {"community": {"predator_stock": "MARBLECOD", "forage_stocks": ["GLIMMER", "THIMBLE"]},
                 "recovery": {"predator_stock": "PAPERTUNA", "prey_stocks": ["RIBBON"]}}""", ObjectNode.class);
        settings.putObject("recovery-cases").set("reference_levels", levels);
        settings.putObject("benefit").set("reference_levels", forageLevels);
        return settings;
    }

    /** The truth that the production models should find, for each predator. */
    public static List<PlantedEffect> effects() {
        return Plan.PREDATORS.stream()
                .map(row -> new PlantedEffect(
                        row.text("stock"), row.text("prey"), row.number("theta"), row.number("noise") > 0.02))
                .toList();
    }

    private static Stock stock(Plan.Row row) {
        Map<String, String> columns = new HashMap<>(row.cells());
        columns.remove("stock");
        columns.put("name", row.text("common_name") + ", " + row.text("region"));
        columns.put("synthetic", "true");
        return new Stock(row.text("stock"), columns);
    }

    private static void addDiet(Tables.Builder tables, Stock predator, Stock prey, Plan.Row row) {
        tables.diets.add(new Diet(
                predator.species(),
                predator.region(),
                prey.species(),
                row.number("share"),
                Diet.Basis.WEIGHT,
                REFERENCE));
        tables.preySizes.add(new PreySize(
                prey.id(), predator.column("common_name"), row.number("shortest"), row.number("longest"), REFERENCE));
    }

    /**
     * How one predator was simulated.
     *
     * @param prey its primary prey
     * @param theta the change in the logarithm of its production for one standard deviation more of that prey
     * @param noisy whether its noise is meant to drown the effect
     */
    public record PlantedEffect(String predator, String prey, double theta, boolean noisy) {}
}
