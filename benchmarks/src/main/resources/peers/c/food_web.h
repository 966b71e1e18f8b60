/* The equations of the cod and clupeid model. Only community.c includes this, so that the compiler can inline them. */
#pragma once
#include <math.h>

#include "settings.h"

enum { RS, RJ, RA, SJ, SA, SB, SGA, SGB, CJ, CA, CB, CGA, CGB, VARIABLES };

/* A species' five variables, counted from SJ or CJ. The first three are its stages. */
enum { JUVENILE, SMALL, LARGE, SMALL_STORE, LARGE_STORE, STAGES = 3 };

typedef struct {
    double ingestion[STAGES], efficiency[STAGES], maintenance[STAGES], mortality[STAGES];
    double log_size_ratio[2], kappa, juvenile_retention;
} Species;

typedef struct {
    Species clupeid, cod;
    double for_resource[STAGES], for_clupeid[STAGES][STAGES]; /* each cod stage's preferences */
    double half_saturation, turnover, capacity[3], season_days;
} FoodWeb;

static Species read_species(const char *const stages[STAGES]) {
    Species species = {.kappa = stage_setting("kappa_%s", stages[SMALL]),
                       .juvenile_retention = stage_setting("retention_%s", stages[JUVENILE])};
    for (int i = 0; i < STAGES; i++) {
        species.ingestion[i] = stage_setting("ingestion_%s", stages[i]);
        species.efficiency[i] = stage_setting("efficiency_%s", stages[i]);
        species.maintenance[i] = stage_setting("maintenance_%s", stages[i]);
        species.mortality[i] = stage_setting("mortality_%s", stages[i]);
        if (i != LARGE) species.log_size_ratio[i] = log(stage_setting("size_ratio_%s", stages[i]));
    }
    return species;
}

static FoodWeb read_food_web(void) {
    const char *const clupeids[] = {"sj", "sa", "sb"}, *const cod[] = {"cj", "ca", "cb"};
    FoodWeb web = {.clupeid = read_species(clupeids),
                   .cod = read_species(cod),
                   .half_saturation = setting("half_saturation"),
                   .turnover = setting("turnover"),
                   .capacity = {setting("capacity_rs"), setting("capacity_rj"), setting("capacity_ra")},
                   .season_days = setting("season_days")};
    for (int i = 0; i < STAGES; i++) {
        web.for_resource[i] = stage_setting("preference_%s_resource", cod[i]);
        web.for_clupeid[i][JUVENILE] = stage_setting("preference_%s_sj", cod[i]);
        web.for_clupeid[i][SMALL] = stage_setting("preference_%s_sa", cod[i]);
        web.for_clupeid[i][LARGE] = stage_setting("preference_%s_sb", cod[i]);
    }
    return web;
}

static void add_fishing(FoodWeb *web, double forage, double predator) {
    for (int i = 0; i < STAGES; i++) {
        web->clupeid.mortality[i] += (i == JUVENILE ? web->clupeid.juvenile_retention : 1) * forage / web->season_days;
        web->cod.mortality[i] += (i == JUVENILE ? web->cod.juvenile_retention : 1) * predator / web->season_days;
    }
}

static inline double maturation(double growth, double death, double log_size_ratio) {
    if (growth <= 0) return 0;
    double x = (1 - death / growth) * log_size_ratio;
    if (x > 700) return 0;
    return fabs(x) < 1e-9 ? -growth / log_size_ratio : (death - growth) / expm1(x);
}

static inline void species_rates(const Species *species, const double *intake, const double *predation,
                                 const double *y, double *rate) {
    double p[STAGES], d[STAGES];
    for (int i = 0; i < STAGES; i++) {
        double net = species->efficiency[i] * intake[i] - species->maintenance[i];
        p[i] = net > 0 ? net : 0;
        d[i] = species->mortality[i] + predation[i] + (p[i] - net);
    }
    double growth = species->kappa * p[SMALL];
    double maturing = maturation(p[JUVENILE], d[JUVENILE], species->log_size_ratio[JUVENILE]);
    double enlarging = maturation(growth, d[SMALL], species->log_size_ratio[SMALL]);
    rate[JUVENILE] = (p[JUVENILE] - maturing - d[JUVENILE]) * y[JUVENILE];
    rate[SMALL] = maturing * y[JUVENILE] + (growth - enlarging - d[SMALL]) * y[SMALL];
    rate[LARGE] = enlarging * y[SMALL] - d[LARGE] * y[LARGE];
    rate[SMALL_STORE] = (p[SMALL] - growth) * y[SMALL] - (enlarging + d[SMALL]) * y[SMALL_STORE];
    rate[LARGE_STORE] = enlarging * y[SMALL_STORE] + p[LARGE] * y[LARGE] - d[LARGE] * y[LARGE_STORE];
}

static void rates(const FoodWeb *web, const double *restrict y, double *restrict rate) {
    static const double NO_PREDATION[STAGES] = {0};
    const double prey[STAGES] = {y[SJ], y[SA] + y[SGA], y[SB] + y[SGB]};
    double grazing[3] = {0}, predation[STAGES] = {0}, clupeid_intake[STAGES], cod_intake[STAGES];
    double saturation = 1 / (web->half_saturation + y[RS]);
    for (int i = 0; i < STAGES; i++) {
        double attack = web->clupeid.ingestion[i] * saturation;
        clupeid_intake[i] = attack * y[RS];
        grazing[RS] += attack * y[SJ + i];
    }
    for (int i = 0; i < STAGES; i++) {
        int resource = i == JUVENILE ? RJ : RA;
        double food = web->for_resource[i] * y[resource];
        for (int j = 0; j < STAGES; j++) food += web->for_clupeid[i][j] * prey[j];
        double attack = web->cod.ingestion[i] / (web->half_saturation + food);
        cod_intake[i] = attack * food;
        grazing[resource] += attack * y[CJ + i] * web->for_resource[i];
        for (int j = 0; j < STAGES; j++) predation[j] += attack * y[CJ + i] * web->for_clupeid[i][j];
    }
    for (int i = RS; i <= RA; i++) rate[i] = web->turnover * (web->capacity[i] - y[i]) - y[i] * grazing[i];
    species_rates(&web->clupeid, clupeid_intake, predation, y + SJ, rate + SJ);
    species_rates(&web->cod, cod_intake, NO_PREDATION, y + CJ, rate + CJ);
}
