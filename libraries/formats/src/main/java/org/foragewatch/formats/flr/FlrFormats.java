package org.foragewatch.formats.flr;

import java.util.List;
import org.foragewatch.formats.intake.Format;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.text.Table;
import org.foragewatch.science.data.Metric;

/** FLR objects as R's {@code as.data.frame} writes them. They do not name the stock. */
public final class FlrFormats {

    static final String AGE = "age|quant|len";

    private FlrFormats() {}

    public static List<Format> all() {
        return List.of(
                TableFormat.of("flr/flquant", List.of(AGE, "year", "data"), FlrFormats::quant),
                TableFormat.of("flr/flstock", List.of("slot|qname", AGE, "year", "data"), StockSlots::read));
    }

    private static void quant(Table table, Intake intake) {
        String stock = intake.options().requiredStock();
        Metric metric = intake.options().requiredMetric();
        for (Quant quant : Quant.read(table, intake).values()) {
            quant.store(stock, metric, intake);
        }
    }
}
