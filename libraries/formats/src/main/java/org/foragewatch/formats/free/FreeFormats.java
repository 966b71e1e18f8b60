package org.foragewatch.formats.free;

import java.util.List;
import java.util.Map;
import org.foragewatch.formats.intake.Format;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Positions;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.text.Table;

/** The tables published with Free, Jensen and Hilborn (2021), doi:10.1111/cobi.13709. */
public final class FreeFormats {

    private static final Map<String, String> GROUPS = Map.of("birds", "seabird", "mammals", "mammal");

    private FreeFormats() {}

    public static List<Format> all() {
        return List.of(
                TableFormat.of(
                        "free-2021/populations",
                        List.of("stockid", "stocklong", "type", "species", "comm_name"),
                        FreeFormats::populations),
                TableFormat.of(
                        "free-2021/time-series",
                        List.of("stockid", "year", "catch", "tb", "tb_units", "sp", "prey1_b", "prey_b"),
                        LinkedTable::read));
    }

    private static void populations(Table table, Intake intake) {
        int stock = table.column("stockid");
        int type = table.column("type");
        int latitude = table.column("lat_dd");
        int longitude = table.column("long_dd");
        Map<String, Integer> copied = Map.of(
                "name", table.column("stocklong"),
                "species", table.column("species"),
                "family", table.column("family"),
                "common_name", table.column("comm_name"),
                "region", table.column("region"),
                "reference", table.column("reference"));
        table.forEachRow(row -> {
            String id = row.requiredText(stock);
            copied.forEach((name, column) -> intake.describe(id, name, row.text(column)));
            intake.describe(id, "group", GROUPS.getOrDefault(row.text(type), row.text(type)));
            intake.describe(id, "latitude", Positions.latitude(row, latitude));
            intake.describe(id, "longitude", Positions.longitude(row, longitude));
        });
    }
}
