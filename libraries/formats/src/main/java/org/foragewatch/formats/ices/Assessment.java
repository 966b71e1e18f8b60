package org.foragewatch.formats.ices;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Meaning;
import org.foragewatch.formats.intake.Values;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.text.Row;
import org.foragewatch.ledger.YearSpans;
import org.foragewatch.science.data.Metric;

/** One year's assessment of one stock, held until all its rows show which columns to take. */
final class Assessment {

    private static final Pattern SPECIES_IN_NAME = Pattern.compile("^[^(]*\\(([A-Z][a-z]+ (?:[a-z]+|spp\\.))\\)");

    final Set<String> keys = new HashSet<>();
    private final Intake intake;
    private final int year;
    private final Map<Label, String> labels;
    private final Map<Quantity, String> headings;
    private final ReferenceColumns.Levels levels;
    private final Map<Quantity, Values> values = new EnumMap<>(Quantity.class);
    private boolean labelsDiffer;

    Assessment(
            Intake intake,
            int year,
            Map<Label, String> labels,
            Map<Quantity, String> headings,
            ReferenceColumns.Levels levels) {
        this.intake = intake;
        this.year = year;
        this.labels = labels;
        this.headings = headings;
        this.levels = levels;
    }

    Values values(Quantity quantity) {
        return values.computeIfAbsent(quantity, absent -> intake.pending());
    }

    /** One assessment has one unit and description for each column, although some rows leave them out. */
    void confirm(Label label, Row row, int column) {
        String text = row.text(column);
        if (label(label).isEmpty()) {
            labels.put(label, text);
        } else if (!text.isEmpty() && !text.equalsIgnoreCase(label(label))) {
            labelsDiffer = true;
            if (keys.size() == 1) {
                row.refuse(
                        column,
                        "differs from " + FileLog.quote(label(label)) + " in an earlier row of this assessment");
            }
        }
    }

    boolean mixesSubstocks() {
        return keys.size() > 1 && (labelsDiffer || values.values().stream().anyMatch(Values::disagrees));
    }

    /** @param code ICES's code for the stock, which the id of a substock extends */
    void store(String id, String code) {
        Meaning size = Descriptions.stockSize(label(Label.SIZE), label(Label.SIZE_UNIT));
        Meaning pressure = Descriptions.fishingPressure(
                label(Label.PRESSURE),
                label(Label.PRESSURE_UNIT),
                values(Quantity.FISHING_PRESSURE).values().max().orElse(0));
        boolean twoBiomasses = size instanceof Meaning.Stored stored
                && stored.metric() == Metric.BIOMASS
                && !values(Quantity.TOTAL_BIOMASS).isEmpty();
        store(id, Quantity.STOCK_SIZE, twoBiomasses ? new Meaning.Skipped("TBiomass is read as the biomass") : size);
        store(
                id,
                Quantity.TOTAL_BIOMASS,
                Descriptions.totalBiomass(label(Label.BIOMASS_UNIT), size, label(Label.SIZE_UNIT)));
        store(
                id,
                Quantity.RECRUITMENT,
                Descriptions.recruitment(code, label(Label.RECRUITMENT), label(Label.RECRUITMENT_UNIT), size));
        store(id, Quantity.FISHING_PRESSURE, pressure);
        storeCatch(id);
        noteAssumption(
                Quantity.STOCK_SIZE,
                Label.SIZE,
                id + ": a stock size with no description read as ssb, unless its unit says otherwise");
        noteAssumption(
                Quantity.FISHING_PRESSURE,
                Label.PRESSURE,
                id
                        + ": a fishing pressure with no description read as fishing_mortality, unless its unit says otherwise");
        noteAssumption(
                Quantity.RECRUITMENT,
                Label.RECRUITMENT_UNIT,
                "recruitment with no unit read by ICES's convention: thousands, but tonnes for ane.27.8");
        levels.store(intake, id, year, size, pressure);
        describe(id);
    }

    /** Catches include discards and landings do not, so the two are never spliced. */
    private void storeCatch(String id) {
        boolean landings = values(Quantity.LANDINGS).years().distinct().count()
                > values(Quantity.CATCHES).years().distinct().count();
        if (landings) {
            intake.log().converted(id + ": landings read as catch, since they cover more years than catches");
        }
        Quantity taken = landings ? Quantity.LANDINGS : Quantity.CATCHES;
        Quantity other = landings ? Quantity.CATCHES : Quantity.LANDINGS;
        store(id, taken, Descriptions.catches(label(Label.CATCH_UNIT)));
        Set<Integer> lost = values(other).years().boxed().collect(Collectors.toCollection(HashSet::new));
        values(taken).years().forEach(lost::remove);
        if (!lost.isEmpty()) {
            intake.log()
                    .skipped(
                            "%s %s of %s".formatted(id, headings.get(other), YearSpans.of(lost)),
                            "catches include discards and landings do not, so only the longer series is read");
        }
    }

    private void store(String id, Quantity quantity, Meaning meaning) {
        intake.store(id, meaning, year, headings.getOrDefault(quantity, ""), values(quantity));
    }

    private void noteAssumption(Quantity quantity, Label unstated, String note) {
        if (label(unstated).isEmpty() && !values(quantity).isEmpty()) {
            intake.log().converted(note);
        }
    }

    private void describe(String id) {
        Matcher species = SPECIES_IN_NAME.matcher(label(Label.NAME));
        StockNames.describe(
                intake,
                id,
                Map.of(
                        "name", label(Label.NAME),
                        "species",
                                label(Label.SPECIES).isEmpty() && species.find()
                                        ? species.group(1)
                                        : label(Label.SPECIES),
                        "areas", label(Label.AREAS).replaceAll(" ?~ ?", ";")));
    }

    private String label(Label label) {
        return labels.getOrDefault(label, "");
    }
}
