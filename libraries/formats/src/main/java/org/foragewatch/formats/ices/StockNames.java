package org.foragewatch.formats.ices;

import java.util.Map;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.science.knowledge.IcesCode;

/** Describes a stock by what its file says, and else by what its code does. */
final class StockNames {

    private StockNames() {}

    static void describe(Intake intake, String id, Map<String, String> stated) {
        Map<String, String> ofCode = IcesCode.of(id)
                .map(code -> Map.of(
                        "name", code.name(),
                        "species", code.species(),
                        "common_name", code.commonName(),
                        "areas", String.join(";", code.areas())))
                .orElse(Map.of());
        stated.forEach((column, text) -> intake.describe(id, column, text, ofCode.getOrDefault(column, "")));
        ofCode.forEach((column, text) -> intake.describe(id, column, text));
    }
}
