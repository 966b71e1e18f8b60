package org.foragewatch.formats.nativetables;

import java.util.Objects;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.text.Table;
import org.foragewatch.science.data.CuratedLink;
import org.foragewatch.science.data.Diet;
import org.foragewatch.science.data.Role;

/** The native tables of who eats whom. */
final class FoodWebTables {

    private FoodWebTables() {}

    static void links(Table table, Intake intake) {
        if (table.header().has("proportion")) {
            throw new BadFileException(
                    table.header().row(),
                    "region",
                    "The closest format is native/diets, but it lacks the column region");
        }
        if (table.header().has("region") && !table.header().has("role")) {
            throw new BadFileException(
                    table.header().row(),
                    "proportion",
                    "The closest format is native/diets, but it lacks the column proportion. If these are links, add the column role");
        }
        int predator = table.column("predator");
        int prey = table.column("prey");
        int role = table.column("role");
        table.forEachRow(row -> {
            String eater = intake.id(row.requiredText(predator));
            String eaten = intake.id(row.requiredText(prey));
            Role weight = row.isMissing(role) ? Role.PRIMARY : row.choice(role, Role.class);
            if (weight == null || !row.isSound()) {
                return;
            }
            if (eater.equals(eaten)) {
                row.refuse(prey, "cannot be its own prey");
            } else if (!intake.addOnce(tables -> tables.links, new CuratedLink(eater, eaten, weight), eater, eaten)) {
                row.error(role, "An earlier row gives " + eater + " and " + eaten + " another role");
            }
        });
    }

    static void diets(Table table, Intake intake) {
        int predator = table.column("predator");
        int region = table.column("region");
        int prey = table.column("prey");
        int proportion = table.column("proportion");
        int basis = table.column("basis");
        int reference = table.column("reference");
        table.forEachRow(row -> {
            Diet.Basis measured = row.isMissing(basis) ? null : row.choice(basis, Diet.Basis.class);
            intake.add(
                    tables -> tables.diets,
                    new Diet(
                            row.requiredText(predator),
                            row.requiredText(region),
                            row.requiredText(prey),
                            BiologyTables.fraction(row, proportion),
                            Objects.requireNonNullElse(measured, Diet.Basis.UNKNOWN),
                            row.text(reference)));
        });
    }
}
