package org.foragewatch.formats.flr;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Unit;
import org.foragewatch.formats.text.Table;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;

/** An FLStock, whose slots of numbers and weights at age give the yearly totals, or a list of such totals. */
final class StockSlots {

    private final String stock;
    private final Map<String, Quant> slots;
    private final Intake intake;
    private final Set<String> used = new HashSet<>();

    private StockSlots(String stock, Map<String, Quant> slots, Intake intake) {
        this.stock = stock;
        this.slots = slots;
        this.intake = intake;
    }

    static void read(Table table, Intake intake) {
        StockSlots object = new StockSlots(intake.options().requiredStock(), Quant.read(table, intake), intake);
        object.storeCatch();
        object.store(object.totals(Metric.BIOMASS, object.mass("stock"), object.slot("stock", "tsb", "biomass")));
        object.store(object.totals(Metric.SSB, object.slot("ssb").or(object::spawners)));
        object.storeRecruits(!table.header().has("len") || table.header().has("age"));
        object.storeFishing();
        object.slots.keySet().stream()
                .filter(name -> !object.used.contains(name))
                .forEach(name -> intake.log().skipped("slot " + name, "no yearly metric is taken from it"));
    }

    /** A year takes the first source that is whole. Landings alone are a catch only if no year has more. */
    private void storeCatch() {
        Optional<Totals> landings = totals(Metric.CATCH, mass("landings"), slot("landings"));
        Optional<Totals> discards = totals(Metric.CATCH, mass("discards"), slot("discards"));
        Optional<Totals> caught = Stream.of(
                        landings.flatMap(landed -> discards.map(landed::plus)),
                        totals(Metric.CATCH, mass("catch"), slot("catch")))
                .flatMap(Optional::stream)
                .reduce(Totals::orElse)
                .filter(Totals::hasValues);
        if (caught.isPresent()) {
            landings.ifPresent(landed -> caught.get().begun().addAll(landed.begun()));
            store(caught);
        } else if (landings.isPresent()) {
            intake.log().converted("landings read as catch, since no year has a mass of discards");
            boolean discarded = slot("discards.n").stream()
                    .flatMap(numbers -> numbers.cells().values().stream())
                    .anyMatch(number -> number > 0);
            landings.get()
                    .store(stock, discarded ? "it holds landings only, since discards.n has no weights" : "", intake);
        } else {
            store(totals(Metric.CATCH, mass("catch"), slot("catch")));
        }
    }

    private void storeRecruits(boolean byAge) {
        slot("rec", "recruits", "recruitment")
                .ifPresentOrElse(
                        recruits -> recruits.store(stock, Metric.RECRUITS, intake),
                        () -> store(totals(Metric.RECRUITS, slot("stock.n").filter(numbers -> byAge))));
    }

    private void storeFishing() {
        Optional<Quant> rate = slot("fbar", "f").or(() -> slot("harvest"));
        if (rate.isPresent() && rate.get().hasOneValueInAYear()) {
            rate.get().store(stock, Metric.FISHING_MORTALITY, intake);
        } else if (rate.isPresent()) {
            intake.unread(stock, "slot harvest", "it is by age, season or area. Upload fbar(x) as an FLQuant");
        }
    }

    /** Mature biomass, less what dies before spawning: {@code n wt mat exp(-(F harvest.spwn + M m.spwn))}. */
    private Optional<Quant> spawners() {
        Optional<Quant> mass = mass("stock");
        if (mass.isEmpty() || slot("mat").isEmpty()) {
            return Optional.empty();
        }
        String kind = slot("harvest").map(Quant::unit).orElse("");
        Quant spawners = widest(mass.get(), "mat", "m", "harvest")
                .map(mass.get().unit(), cell -> {
                    double mature = mass.get().at(cell) == 0 || at("mat", cell) == 0
                            ? 0
                            : mass.get().at(cell) * at("mat", cell);
                    double fished = beforeSpawning("harvest", cell);
                    double escaped = kind.equals("hr") ? 1 - fished : Math.exp(-fished);
                    return mature == 0 ? 0 : mature * Math.exp(-beforeSpawning("m", cell)) * escaped;
                });
        if (spawners.cells().values().stream().noneMatch(value -> value > 0)) {
            intake.unread(
                    stock,
                    "ssb",
                    "it needs the slots m, m.spwn, harvest and harvest.spwn too. Upload ssb(x) as an FLQuant");
            return Optional.empty();
        }
        if (!kind.matches("f|hr")) {
            intake.log().converted("harvest read as fishing mortality, since its unit is neither f nor hr");
        }
        return Optional.of(spawners);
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
                    return widest(numbers, prefix + ".wt")
                            .map(
                                    known ? Series.TONNES : "",
                                    cell -> numbers.at(cell) == 0 ? 0 : numbers.at(cell) * weights.at(cell) * factor);
                }));
    }

    /** The quant with the most replicates, whose cells a product of these needs. */
    private Quant widest(Quant first, String... others) {
        return Stream.concat(
                        Stream.of(first), Arrays.stream(others).flatMap(name -> Stream.ofNullable(slots.get(name))))
                .max(Comparator.comparingLong(Quant::replicates))
                .orElse(first);
    }

    /** Each year from the first of the sources that has it whole. */
    @SafeVarargs
    private Optional<Totals> totals(Metric metric, Optional<Quant>... sources) {
        Optional<Totals> totals = Optional.empty();
        for (Optional<Quant> source : sources) {
            if (source.isPresent()) {
                Totals next = Totals.of(source.get(), metric, intake.log());
                totals = Optional.of(totals.map(earlier -> earlier.orElse(next)).orElse(next));
            }
        }
        return totals;
    }

    private void store(Optional<Totals> totals) {
        totals.ifPresent(found -> found.store(stock, "", intake));
    }

    /** The first of these slots that has values. */
    private Optional<Quant> slot(String... names) {
        Optional<String> found = Arrays.stream(names)
                .filter(name -> slots.containsKey(name) && slots.get(name).hasValues())
                .findFirst();
        found.ifPresent(used::add);
        return found.map(slots::get);
    }
}
