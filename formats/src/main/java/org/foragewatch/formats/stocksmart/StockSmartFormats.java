package org.foragewatch.formats.stocksmart;

import org.foragewatch.formats.intake.Format;
import java.util.List;
/** The exports of NOAA's Stock SMART. */
public final class StockSmartFormats {

    private StockSmartFormats() {}

    public static List<Format> all() {
        return List.of(new LongTable(), new ExportSheet());
    }
}
