package org.foragewatch.formats.ices;

import java.util.List;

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

    /** Those that decide what the values mean. */
    static final List<Label> OF_VALUES =
            List.of(SIZE, SIZE_UNIT, BIOMASS_UNIT, RECRUITMENT_UNIT, CATCH_UNIT, PRESSURE, PRESSURE_UNIT);

    final String columns;

    Label(String columns) {
        this.columns = columns;
    }
}
