package org.foragewatch.formats.flr;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Meaning;
import org.foragewatch.formats.intake.Unit;
import org.foragewatch.formats.text.Table;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;

/** An FLStock, whose slots of numbers and weights at age give the yearly totals. */
final class StockSlots {

    private final Map<String, Quant> slots;
    private final Intake intake;
    private final Set<String> used = new HashSet<>();

    private StockSlots(Map<String, Quant> slots, Intake intake) {
        this.slots = slots;
        this.intake = intake;
    }

    static void read(Table table, Intake intake) {
        String stock = intake.options().requiredStock();
        StockSlots object = new StockSlots(Quant.read(table, intake), intake);
        Map<Metric, Optional<Quant>> quants = new EnumMap<>(Metric.class);
        quants.put(Metric.CATCH, object.caught());
        quants.put(Metric.BIOMASS, object.mass("stock").or(() -> object.slot("stock")));
        quants.put(Metric.SSB, object.slot("ssb").or(object::spawners));
        quants.put(Metric.RECRUITS, object.slot("rec").or(() -> object.slot("stock.n")));
        quants.put(Metric.FISHING_MORTALITY, object.slot("fbar"));
        quants.forEach((metric, found) -> found.ifPresent(quant -> intake.store(
                stock,
                new Meaning.Stored(metric, quant.unit().equals("f") ? Unit.PER_YEAR : quant.unit()),
                null,
                "data",
                quant.yearly(metric, intake))));
        object.slots.keySet().stream()
                .filter(name -> !object.used.contains(name))
                .forEach(name -> intake.log().skipped("slot " + name, "no yearly metric is taken from it"));
    }

    private Optional<Quant> caught() {
        Optional<Quant> landings = mass("landings");
        Optional<Quant> both = landings.flatMap(landed -> mass("discards")
                .filter(discarded -> discarded.unit().equals(landed.unit()))
                .map(discarded -> landed.map(landed.unit(), cell -> landed.at(cell) + discarded.at(cell))));
        return both.or(() -> mass("catch")).or(() -> slot("catch")).or(() -> {
            Optional<Quant> landed = landings.or(() -> slot("landings"));
            landed.ifPresent(quant -> intake.log().converted("landings read as catch, since there are no discards"));
            return landed;
        });
    }

    /** Mature biomass, less what dies before spawning: {@code n wt mat exp(-(F harvest.spwn + M m.spwn))}. */
    private Optional<Quant> spawners() {
        Optional<Quant> mature = mass("stock")
                .flatMap(mass -> slot("mat").map(mat -> mass.map(mass.unit(), cell -> mass.at(cell) * mat.at(cell))));
        if (mature.isEmpty() || slot("m.spwn").isEmpty() || slot("harvest.spwn").isEmpty()) {
            return Optional.empty();
        }
        boolean harvestRate =
                slot("harvest").filter(harvest -> harvest.unit().equals("hr")).isPresent();
        return mature.map(mass -> mass.map(mass.unit(), cell -> {
            double fished = beforeSpawning("harvest", cell);
            return mass.at(cell)
                    * Math.exp(-beforeSpawning("m", cell))
                    * (harvestRate ? 1 - fished : Math.exp(-fished));
        }));
    }

    private double beforeSpawning(String rate, Quant.Cell cell) {
        double share = at(rate + ".spwn", cell);
        return share == 0 ? 0 : share * at(rate, cell);
    }

    private double at(String name, Quant.Cell cell) {
        used.add(name);
        return slots.containsKey(name) ? slots.get(name).at(cell) : Double.NaN;
    }

    /** Numbers times weights: in tonnes if both units are known, else with no unit. No fish weigh nothing, whatever their weight. */
    private Optional<Quant> mass(String prefix) {
        return slot(prefix + ".n")
                .flatMap(numbers -> slot(prefix + ".wt").map(weights -> {
                    boolean known =
                            (Unit.isCount(numbers.unit()) || numbers.unit().equals("1")) && Unit.isMass(weights.unit());
                    double factor = !known
                            ? 1
                            : Unit.of(numbers.unit(), Metric.ABUNDANCE)
                                    .factor()
                                    .multiply(Unit.of(weights.unit(), Metric.BIOMASS)
                                            .factor())
                                    .doubleValue();
                    return numbers.map(
                            known ? Series.TONNES : "",
                            cell -> numbers.at(cell) == 0 ? 0 : numbers.at(cell) * weights.at(cell) * factor);
                }));
    }

    private Optional<Quant> slot(String name) {
        used.add(name);
        return Optional.ofNullable(slots.get(name)).filter(Quant::hasValues);
    }
}
