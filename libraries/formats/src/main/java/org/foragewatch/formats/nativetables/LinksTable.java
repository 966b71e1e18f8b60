package org.foragewatch.formats.nativetables;

import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Table;
import org.foragewatch.science.data.CuratedLink;
import org.foragewatch.science.data.Role;

/** The native table of which stock eats which. */
final class LinksTable {

    private LinksTable() {}

    static void read(Table table, Intake intake) {
        Shares.column(table.header()).ifPresent(column -> {
            throw notLinks(table.header(), column);
        });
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

    private static BadFileException notLinks(Header header, int shares) {
        if (header.has("proportion")) {
            return new BadFileException(
                    header.row(),
                    "region",
                    "The closest format is native/diets, but it lacks the column region. The option region can stand in for it");
        }
        return new BadFileException(
                header.row(),
                header.name(shares),
                "This column looks like shares of a diet, so the table is not read as links. For a diet table, "
                        + "head it proportion or set the option map to proportion=" + header.name(shares)
                        + (header.has("region") ? "" : ", and set the option region") + ". For links, remove it");
    }
}
