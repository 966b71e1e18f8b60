package org.foragewatch.formats.ices;

import java.util.List;
import org.foragewatch.formats.intake.Format;
import org.foragewatch.formats.intake.TableFormat;

/** The files of ICES Stock Assessment Graphs. */
public final class IcesFormats {

    static final String STOCK = "FishStock|StockKeyLabel|StockCode";

    private IcesFormats() {}

    public static List<Format> all() {
        return List.of(
                TableFormat.of(
                        "ices-sag/summary", List.of(STOCK, "AssessmentYear", "Year", "SSB"), AssessmentTable::read),
                TableFormat.of(
                        "ices-sag/download",
                        List.of(STOCK, "AssessmentYear", "Year", "StockSize"),
                        AssessmentTable::read),
                new AssessmentXml(),
                new ReferencePointTable(),
                TableFormat.of(
                        "ices-sag/stock-list", List.of("StockKeyLabel", "PreviousStockKeyLabel"), StockList::read));
    }
}
