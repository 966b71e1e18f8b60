package org.foragewatch.formats.ices;

import java.util.List;
import org.foragewatch.formats.intake.Format;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.text.Row;

/** The files of ICES Stock Assessment Graphs. */
public final class IcesFormats {

    static final String STOCK = "FishStock|StockKeyLabel|StockCode";

    private IcesFormats() {}

    /** A row's part of its stock; empty for the whole, which some downloads mark as 0. */
    static String component(Row row, int column) {
        String component = row.text(column);
        return component.equals("0") ? "" : component;
    }

    public static List<Format> all() {
        return List.of(
                TableFormat.of(
                        "ices-sag/summary", List.of(STOCK, "AssessmentYear", "Year", "SSB"), AssessmentTable::read),
                TableFormat.of(
                        "ices-sag/download",
                        List.of(
                                STOCK,
                                "AssessmentYear",
                                "Year",
                                "StockSize|TBiomass|Catches|Landings|Recruitment|FishingPressure"),
                        AssessmentTable::read),
                new AssessmentXml(),
                new ReferencePointTable(),
                TableFormat.of(
                        "ices-sag/stock-list", List.of("StockKeyLabel", "PreviousStockKeyLabel"), StockList::read));
    }
}
