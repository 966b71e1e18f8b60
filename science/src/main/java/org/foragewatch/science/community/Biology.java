package org.foragewatch.science.community;

import org.foragewatch.science.support.Parameters;

/** The parameters of Soudijn et al. (2021) for Baltic clupeids (stages sj, sa, sb) and cod (cj, ca, cb). */
final class Biology {

    static final String DEFAULTS = """
            {"ingestion_sj": 0.23, "ingestion_sa": 0.078, "ingestion_sb": 0.078,
             "ingestion_cj": 0.08, "ingestion_ca": 0.022, "ingestion_cb": 0.022,
             "efficiency_sj": 0.3, "efficiency_sa": 0.3, "efficiency_sb": 0.3,
             "efficiency_cj": 0.3, "efficiency_ca": 0.4, "efficiency_cb": 0.4,
             "maintenance_sj": 0.032, "maintenance_sa": 0.02, "maintenance_sb": 0.02,
             "maintenance_cj": 0.015, "maintenance_ca": 0.006, "maintenance_cb": 0.006,
             "mortality_sj": 0.001, "mortality_sa": 0.001, "mortality_sb": 0.001,
             "mortality_cj": 0.001, "mortality_ca": 0.001, "mortality_cb": 0.001,
             "size_ratio_sj": 0.05, "size_ratio_sa": 0.7, "size_ratio_cj": 0.003, "size_ratio_ca": 0.125,
             "kappa_sa": 0.8, "kappa_ca": 0.8, "retention_sj": 0.5, "retention_cj": 0.02,
             "preference_cj_resource": 0.8, "preference_cj_sj": 0.2, "preference_cj_sa": 0, "preference_cj_sb": 0,
             "preference_ca_resource": 0.5, "preference_ca_sj": 0.3, "preference_ca_sa": 0.1, "preference_ca_sb": 0.1,
             "preference_cb_resource": 0.2, "preference_cb_sj": 0.25, "preference_cb_sa": 0.3, "preference_cb_sb": 0.25,
             "half_saturation": 1, "turnover": 0.1, "capacity_rs": 98, "capacity_rj": 1, "capacity_ra": 0.75,
             "season_days": 250}""";

    private static final int LONGEST_SEASON = 1000;

    private Biology() {}

    static void check(Parameters parameters) {
        parameters.requireKnown(DEFAULTS);
        parameters.require(
                name -> name.startsWith("size_ratio_"), value -> value > 0 && value < 1, "must be above 0 and below 1");
        parameters.require(
                name -> name.matches("(efficiency|kappa|retention|preference)_.*"),
                value -> value <= 1,
                "must be at most 1");
        parameters.require(
                "season_days"::equals,
                value -> value >= 1 && value <= LONGEST_SEASON && value == Math.rint(value),
                "must be a whole number from 1 to " + LONGEST_SEASON);
    }
}
