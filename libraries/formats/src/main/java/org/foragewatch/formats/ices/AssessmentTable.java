package org.foragewatch.formats.ices;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Unit;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Row;
import org.foragewatch.formats.text.Table;

/** Sorts the rows of a summary, a download or an XML file into assessments. */
final class AssessmentTable {

    private final Table table;
    private final Intake intake;
    private final int stock;
    private final int assessed;
    private final int year;
    private final int purpose;
    private final int component;
    private final int key;
    private final Map<Quantity, Integer> quantities = new EnumMap<>(Quantity.class);
    private final Map<Label, Integer> labels = new EnumMap<>(Label.class);
    private final ReferenceColumns referenceColumns;
    private final Map<Id, Assessment> assessments = new LinkedHashMap<>();

    private record Id(String stock, int year, String component) {}

    private AssessmentTable(Table table, Intake intake) {
        this.table = table;
        this.intake = intake;
        stock = table.column(IcesFormats.STOCK);
        assessed = table.column("AssessmentYear");
        year = table.column("Year");
        purpose = table.column("Purpose");
        component = table.column("AssessmentComponent");
        key = table.column("AssessmentKey");
        Arrays.stream(Quantity.values()).forEach(quantity -> quantities.put(quantity, table.column(quantity.columns)));
        Arrays.stream(Label.values()).forEach(label -> labels.put(label, table.column(label.columns)));
        referenceColumns = new ReferenceColumns(table);
    }

    static void read(Table table, Intake intake) {
        AssessmentTable reader = new AssessmentTable(table, intake);
        table.allowExtraCells();
        table.forEachRow(reader::add);
        reader.store();
    }

    private void add(Row row) {
        if (row.extraCells() > 0 && !shiftsOnlyCustomColumns(row)) {
            row.error(
                    Header.ABSENT,
                    "The row has more cells than the header, so its values are under the wrong headings");
            return;
        }
        Id id = new Id(row.requiredText(stock), row.year(assessed), IcesFormats.component(row, component));
        if (!row.isMissing(purpose) && !row.text(purpose).equalsIgnoreCase("Advice")) {
            intake.log()
                    .skipped(id.stock() + " " + row.text(purpose), "only assessments whose purpose is Advice are read");
            return;
        }
        int when = row.year(year);
        if (!row.isSound()) {
            return;
        }
        Assessment assessment = assessments.computeIfAbsent(id, absent -> start(row, id));
        assessment.keys.add(row.text(key));
        Label.OF_VALUES.forEach(label -> assessment.confirm(label, row, labels.getOrDefault(label, Header.ABSENT)));
        quantities.forEach((quantity, column) -> {
            boolean percent = quantity == Quantity.FISHING_PRESSURE
                    && row.display(column).isPercent()
                    && Unit.isPercent(row.text(labels.getOrDefault(Label.PRESSURE_UNIT, Header.ABSENT)));
            double value = percent ? row.shown(column) : row.number(column);
            if (!Double.isNaN(value) && quantity.isForecast(when, id.year())) {
                intake.log()
                        .skipped(
                                row.heading(column) + " of " + when,
                                "forecasts and part-year figures: stock size counts through the assessment year, the rest only before it");
            } else {
                assessment.values(quantity).add(when, value, row.line());
            }
        });
    }

    private Assessment start(Row row, Id id) {
        Map<Label, String> texts = new EnumMap<>(Label.class);
        labels.forEach((label, column) -> texts.put(label, row.text(column)));
        Map<Quantity, String> headings = new EnumMap<>(Quantity.class);
        quantities.forEach((quantity, column) -> headings.put(quantity, row.heading(column)));
        return new Assessment(intake, id.year(), texts, headings, referenceColumns.read(row));
    }

    /** ICES leaves commas unquoted in its custom columns. {@code Published} comes just before them, and shows any earlier shift. */
    private boolean shiftsOnlyCustomColumns(Row row) {
        int published = table.header().find("Published");
        boolean intact = row.text(published).matches("(?i)true|false")
                && Stream.concat(quantities.values().stream(), labels.values().stream())
                        .allMatch(column -> column < published);
        if (intact) {
            intake.log()
                    .skipped(
                            "cells beyond the header",
                            "an unquoted comma shifts the custom columns, which are not read");
        }
        return intact;
    }

    /** Substocks that share a code are stored apart, and never added up or mixed. */
    private void store() {
        Map<String, Set<String>> components = new HashMap<>();
        assessments
                .keySet()
                .forEach(id -> components
                        .computeIfAbsent(id.stock(), code -> new HashSet<>())
                        .add(id.component()));
        assessments.forEach((id, assessment) -> {
            if (assessment.mixesSubstocks()) {
                String why =
                        "several assessments share its code and nothing tells their substocks apart. Download it with the column AssessmentComponent";
                intake.log().skipped(id.stock(), why);
                intake.log().warn("substock", id.stock(), null, List.of(), id.stock() + " was left out: " + why + ".");
            } else if (id.component().isEmpty()) {
                assessment.store(id.stock(), id.stock());
            } else if (components.getOrDefault(id.stock(), Set.of()).size() > 1) {
                assessment.store(id.stock() + " (" + id.component() + ")", id.stock());
            } else {
                storeLoneComponent(id, assessment, components.size() == 1);
            }
        });
    }

    private void storeLoneComponent(Id id, Assessment assessment, boolean onlyStock) {
        if (onlyStock && !intake.options().stock().isEmpty()) {
            assessment.store(intake.options().stock(), id.stock());
            return;
        }
        assessment.store(id.stock(), id.stock());
        intake.log()
                .warn(
                        "substock",
                        id.stock(),
                        null,
                        List.of(),
                        "The series stored as %s are those of its component %s only, not of the whole stock. The option stock gives them an id of their own."
                                .formatted(id.stock(), FileLog.quote(id.component())));
    }
}
