package org.foragewatch.science.linking;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;
import org.jspecify.annotations.Nullable;

/** Checks a predator's links against its diet, its range and its series. A flag never removes a link. */
final class LinkAudit {

    static final String PREY_NOT_IN_DIET = "prey-not-in-diet";
    static final String NO_OVERLAP = "no-overlap";

    /** A row of the {@code audit} table; {@code prey} is null when it is about the predator alone. */
    record Flag(
            @Column(title = "Predator", about = "The id of the predator population.", as = As.STOCK)
            String predator,

            @Column(
                    title = "Prey",
                    about = "The id of the prey stock; blank if the flag is about the predator alone.",
                    as = As.STOCK)
            @Nullable
            String prey,

            @Column(title = "Check", about = "The check that raised the flag, which never removes a link.")
            String check,

            @Column(title = "What was found", about = "The flag in a sentence.")
            String message) {
        boolean doubtsTheLink() {
            return check.equals(PREY_NOT_IN_DIET) || check.equals(NO_OVERLAP);
        }
    }

    private LinkAudit() {}

    static List<Flag> of(Dataset data, Screening.Outcome outcome, DietShares diet) {
        Stock predator = data.stock(outcome.predator().id());
        List<Flag> flags = new ArrayList<>();
        for (Link link : outcome.links()) {
            Stock prey = data.stock(link.prey());
            BiConsumer<String, String> flag =
                    (check, message) -> flags.add(new Flag(predator.id(), prey.id(), check, message));
            if (diet.known() && link.dietShare() == null) {
                flag.accept(PREY_NOT_IN_DIET, notInDiet(predator, prey, diet));
            }
            if (link.overlap() == Link.Overlap.NONE) {
                flag.accept(NO_OVERLAP, noOverlap(predator, prey));
            }
            if (link.origin() == Link.Origin.DERIVED && link.overlap() == Link.Overlap.REGION) {
                flag.accept(
                        "region-only",
                        "Only their region (%s) puts %s with %s, so distant stocks, or two assessments of one, may be summed. Areas or boundaries would settle it."
                                .formatted(predator.region(), prey.label(), predator.label()));
            }
        }
        outcome.population().ifPresent(population -> flags.addAll(ofSeries(predator, population)));
        return flags;
    }

    private static List<Flag> ofSeries(Stock predator, Population population) {
        List<Flag> flags = new ArrayList<>();
        int wanted = Linker.yearsWanted(predator);
        if (population.window().length < wanted) {
            String message = "%s has production and prey in only %s of the %s years that a dependable fit needs."
                    .formatted(predator.label(), population.window().length, wanted);
            flags.add(new Flag(predator.id(), null, "short-series", message));
        }
        if (population.size().metric() == Metric.SSB) {
            String message = "Spawning biomass stands in for the size of %s, so its production is approximate."
                    .formatted(predator.label());
            flags.add(new Flag(predator.id(), null, "ssb-as-size", message));
        }
        return flags;
    }

    private static String notInDiet(Stock predator, Stock prey, DietShares diet) {
        return "The diet of %s lists %s, and none of these covers %s%s."
                .formatted(
                        predator.label(),
                        diet.taxa(),
                        prey.label(),
                        prey.species().isEmpty() ? ", whose species is not in the stocks table" : "");
    }

    private static String noOverlap(Stock predator, Stock prey) {
        boolean placed = (!predator.region().isEmpty() && !prey.region().isEmpty())
                || (!predator.areas().isEmpty() && !prey.areas().isEmpty());
        return placed
                ? "%s and %s do not overlap.".formatted(located(predator), located(prey))
                : "No boundary, area or region shows that %s and %s overlap.".formatted(predator.label(), prey.label());
    }

    private static String located(Stock stock) {
        String place = stock.areas().isEmpty() ? stock.region() : String.join(", ", stock.areas());
        return place.isEmpty() ? stock.label() : stock.label() + " in " + place;
    }
}
