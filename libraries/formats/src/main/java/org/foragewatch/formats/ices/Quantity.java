package org.foragewatch.formats.ices;

/** The yearly columns of an assessment, under the names of the summary, the download and the XML. */
enum Quantity {
    STOCK_SIZE("SSB|StockSize", true),
    TOTAL_BIOMASS("TBiomass", true),
    RECRUITMENT("Recruitment", false),
    CATCHES("Catches", false),
    LANDINGS("Landings", false),
    FISHING_PRESSURE("F|FishingPressure", false);

    final String columns;
    private final boolean atStartOfYear;

    Quantity(String columns, boolean atStartOfYear) {
        this.columns = columns;
        this.atStartOfYear = atStartOfYear;
    }

    /** A stock's size at the start of the assessment year is an estimate; what happens during that year is not yet known. */
    boolean isForecast(int year, int assessmentYear) {
        return atStartOfYear ? year > assessmentYear : year >= assessmentYear;
    }
}
