package org.foragewatch.formats.nativetables;

import java.util.List;
import java.util.Objects;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.text.Table;
import org.foragewatch.science.data.Diet;

/** The native diets table: a row for each predator, region and prey. */
final class DietsTable implements TableFormat {

    @Override
    public String name() {
        return "native/diets";
    }

    @Override
    public List<String> required(Options options) {
        return options.region().isEmpty()
                ? List.of("predator", "region", "prey", "proportion")
                : List.of("predator", "prey", "proportion");
    }

    @Override
    public void read(Table table, Intake intake) {
        int predator = table.column("predator");
        int region = table.column("region");
        int prey = table.column("prey");
        int proportion = table.column("proportion");
        int basis = table.column("basis");
        int reference = table.column("reference");
        String anyRegion = intake.options().region();
        boolean percent = Shares.isPercent(table.header().name(proportion))
                || Shares.isPercent(intake.options().unit());
        if (percent) {
            intake.log().converted("percentages to proportions");
        }
        table.forEachRow(row -> {
            Diet.Basis measured = row.isMissing(basis) ? null : row.choice(basis, Diet.Basis.class);
            intake.add(
                    tables -> tables.diets,
                    new Diet(
                            row.requiredText(predator),
                            row.isMissing(region) && !anyRegion.isEmpty() ? anyRegion : row.requiredText(region),
                            row.requiredText(prey),
                            Shares.read(row, proportion, percent),
                            Objects.requireNonNullElse(measured, Diet.Basis.UNKNOWN),
                            row.text(reference)));
        });
    }
}
