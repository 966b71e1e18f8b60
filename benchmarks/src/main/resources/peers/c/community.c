/* The sweep and the scenario of docs/methods/community.md, in plain C. It reads settings.csv and runs.csv. */
#define _POSIX_C_SOURCE 200809L
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "food_web.h"
#include "settings.h"

enum { MOST_RUNS = 1000 };

typedef struct {
    char start[16]; /* "abundant", "rare", or "previous" for where the run before ended */
    double forage_fishing, predator_fishing;
    double mean[VARIABLES], least_cod, most_cod, trend;
    int persists;
} Run;

typedef struct {
    int years, average_years, steps;
    double step, seed_biomass, collapse_biomass;
} Plan;

static const double ABUNDANT[VARIABLES] = {
    [RS] = 45, [RJ] = 0.4, [RA] = 0.7, [SJ] = 22, [SA] = 18, [SB] = 45, [CJ] = 5, [CA] = 6, [CB] = 2};

static void runge_kutta(const FoodWeb *web, double h, double *y) {
    double k1[VARIABLES], k2[VARIABLES], k3[VARIABLES], k4[VARIABLES], trial[VARIABLES];
    rates(web, y, k1);
    for (int i = 0; i < VARIABLES; i++) trial[i] = y[i] + h / 2 * k1[i];
    rates(web, trial, k2);
    for (int i = 0; i < VARIABLES; i++) trial[i] = y[i] + h / 2 * k2[i];
    rates(web, trial, k3);
    for (int i = 0; i < VARIABLES; i++) trial[i] = y[i] + h * k3[i];
    rates(web, trial, k4);
    for (int i = 0; i < VARIABLES; i++) y[i] += h / 6 * (k1[i] + 2 * (k2[i] + k3[i]) + k4[i]);
}

/* One season, with its trapezoid mean, and then spawning. */
static void year(const FoodWeb *web, const Plan *plan, double *y, double *mean) {
    for (int i = 0; i < VARIABLES; i++) mean[i] = y[i] / 2;
    for (int step = 0; step < plan->steps; step++) {
        runge_kutta(web, plan->step, y);
        for (int i = 0; i < VARIABLES; i++) mean[i] += y[i];
    }
    for (int i = 0; i < VARIABLES; i++) mean[i] = (mean[i] - y[i] / 2) / plan->steps;
    y[SJ] += y[SGA] + y[SGB];
    y[CJ] += y[CGA] + y[CGB];
    y[SGA] = y[SGB] = y[CGA] = y[CGB] = 0;
}

static double adults(const double *species) {
    return species[SMALL] + species[LARGE] + species[SMALL_STORE] + species[LARGE_STORE];
}

static double total(const double *species) {
    return species[JUVENILE] + adults(species);
}

static double extreme(double pick(double, double), const double *values, int count) {
    double kept = values[0];
    for (int i = 1; i < count; i++) kept = pick(kept, values[i]);
    return kept;
}

static void judge(Run *run, const Plan *plan, const double *cod) {
    int n = plan->average_years, quarter = n / 4;
    run->least_cod = extreme(fmin, cod, n);
    run->most_cod = extreme(fmax, cod, n);
    run->trend = log(cod[n - 1] / cod[0]) / (n - 1);
    int sliding = run->trend < -0.001 && extreme(fmax, cod + n - quarter, quarter) < extreme(fmin, cod, quarter);
    run->persists = total(run->mean + CJ) < plan->collapse_biomass ? run->trend > 0 : !sliding;
}

static void simulate(Run *run, const Plan *plan, FoodWeb web, double *y) {
    if (strcmp(run->start, "previous") != 0) memcpy(y, ABUNDANT, sizeof ABUNDANT);
    if (strcmp(run->start, "rare") == 0) y[CJ] = y[CA] = y[CB] = 0;
    for (int i = CJ; i <= CB; i++) y[i] = fmax(y[i], plan->seed_biomass);
    add_fishing(&web, run->forage_fishing, run->predator_fishing);

    double cod[plan->average_years], season[VARIABLES];
    for (int averaged = plan->average_years - plan->years; averaged < plan->average_years; averaged++) {
        year(&web, plan, y, season);
        if (averaged < 0) continue;
        cod[averaged] = total(season + CJ);
        for (int i = 0; i < VARIABLES; i++) run->mean[i] += season[i] / plan->average_years;
    }
    judge(run, plan, cod);
}

static int read_runs(Run *runs) {
    FILE *file = open_table("runs.csv");
    int count = 0;
    while (count < MOST_RUNS && fscanf(file, " %15[^,],%lf,%lf", runs[count].start, &runs[count].forage_fishing,
                                       &runs[count].predator_fishing) == 3) {
        count++;
    }
    fclose(file);
    return count;
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

int main(void) {
    static Run runs[MOST_RUNS];
    int count = read_runs(runs);
    FoodWeb web = read_food_web();
    Plan plan = {.years = setting("years"),
                 .average_years = setting("average_years"),
                 .steps = setting("season_days") * setting("steps_per_day"),
                 .step = 1 / setting("steps_per_day"),
                 .seed_biomass = setting("seed_biomass"),
                 .collapse_biomass = setting("collapse_biomass")};

    double state[VARIABLES] = {0}, started = now();
    for (int i = 0; i < count; i++) simulate(&runs[i], &plan, web, state);
    printf("%.9f\n", now() - started);

    puts("predator_biomass,predator_adults,predator_min,predator_max,"
         "forage_biomass,forage_juveniles,forage_resource,trend,persists");
    for (const Run *run = runs; run < runs + count; run++) {
        printf("%.17g,%.17g,%.17g,%.17g,%.17g,%.17g,%.17g,%.17g,%s\n", total(run->mean + CJ), adults(run->mean + CJ),
               run->least_cod, run->most_cod, total(run->mean + SJ), run->mean[SJ], run->mean[RS], run->trend,
               run->persists ? "true" : "false");
    }
    return 0;
}
