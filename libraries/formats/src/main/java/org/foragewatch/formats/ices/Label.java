package org.foragewatch.formats.ices;

/** The columns that describe an assessment, and repeat on each of its rows. */
enum Label {
    SIZE("StockSizeDescription"),
    SIZE_UNIT("StockSizeUnits"),
    BIOMASS_UNIT("TotalBiomassUnits"),
    RECRUITMENT("RecruitmentDescription"),
    RECRUITMENT_UNIT("UnitOfRecruitment|RecruitmentUnits"),
    CATCH_UNIT("CatchesLandingsUnits|CatchesLadingsUnits|units"),
    PRESSURE("FishingPressureDescription"),
    PRESSURE_UNIT("FishingPressureUnits"),
    NAME("StockDescription"),
    SPECIES("SpeciesName"),
    AREAS("ICES_Areas|ICES Areas (splited with character '~')");

    final String columns;

    Label(String columns) {
        this.columns = columns;
    }
}
