package org.foragewatch.formats.stocksmart;

import java.util.List;
import org.foragewatch.formats.intake.Format;

/** The exports of NOAA's Stock SMART. */
public final class StockSmartFormats {

    private StockSmartFormats() {}

    public static List<Format> all() {
        return List.of(new LongTable(), new ExportSheet());
    }
}
