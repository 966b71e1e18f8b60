package org.foragewatch.science.community;

import java.util.List;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.foragewatch.science.support.Parameters;

/** The equations as the method's page gives them, with none of the kernel's tables or arrangement. */
record PlainEquations(Parameters parameters, Fishing fishing) implements FirstOrderDifferentialEquations {

    private static final List<String> RESOURCES = List.of("rs", "rj", "ra");
    private static final List<String> SIZES = List.of("j", "a", "b");
    private static final int FORAGE = 3;
    private static final int COD = 8;

    /** The three resources, then each species' three stages and two stores. */
    static double[] variables(State state) {
        State.Stages forage = state.forage();
        State.Stages cod = state.cod();
        return new double[] {
            state.forageFood(),
            state.juvenileCodFood(),
            state.adultCodFood(),
            forage.juveniles(),
            forage.small(),
            forage.large(),
            forage.smallStore(),
            forage.largeStore(),
            cod.juveniles(),
            cod.small(),
            cod.large(),
            cod.smallStore(),
            cod.largeStore()
        };
    }

    static void spawn(double[] y) {
        for (int species : new int[] {FORAGE, COD}) {
            y[species] += y[species + 3] + y[species + 4];
            y[species + 3] = 0;
            y[species + 4] = 0;
        }
    }

    double seasonDays() {
        return parameters.get("season_days");
    }

    @Override
    public int getDimension() {
        return 13;
    }

    @Override
    public void computeDerivatives(double time, double[] y, double[] rates) {
        double[] foods = {y[0], y[1], y[2], y[3], y[4] + y[6], y[5] + y[7]};
        double[] eaten = new double[foods.length];
        double[] codNet = new double[3];
        double[] forageNet = new double[3];
        for (int i = 0; i < 3; i++) {
            String cod = "c" + SIZES.get(i);
            double[] preferences = new double[foods.length];
            preferences[i == 0 ? 1 : 2] = parameters.get("preference_" + cod + "_resource");
            for (int prey = 0; prey < 3; prey++) {
                preferences[FORAGE + prey] = parameters.get("preference_" + cod + "_s" + SIZES.get(prey));
            }
            codNet[i] = eat(cod, y[COD + i], preferences, foods, eaten);
            forageNet[i] = eat("s" + SIZES.get(i), y[FORAGE + i], new double[] {1, 0, 0, 0, 0, 0}, foods, eaten);
        }
        for (int i = 0; i < 3; i++) {
            rates[i] = parameters.get("turnover") * (parameters.get("capacity_" + RESOURCES.get(i)) - y[i])
                    - y[i] * eaten[i];
        }
        grow(FORAGE, forageNet, new double[] {eaten[3], eaten[4], eaten[5]}, y, rates);
        grow(COD, codNet, new double[3], y, rates);
    }

    /** Adds to the share of each food that is eaten, and returns the stage's net production. */
    private double eat(String stage, double biomass, double[] preferences, double[] foods, double[] eaten) {
        double food = 0;
        for (int i = 0; i < foods.length; i++) {
            food += preferences[i] * foods[i];
        }
        double search = parameters.get("ingestion_" + stage) / (parameters.get("half_saturation") + food);
        for (int i = 0; i < foods.length; i++) {
            eaten[i] += search * preferences[i] * biomass;
        }
        return parameters.get("efficiency_" + stage) * search * food - parameters.get("maintenance_" + stage);
    }

    private void grow(int at, double[] net, double[] predation, double[] y, double[] rates) {
        String letter = at == COD ? "c" : "s";
        double daily = (at == COD ? fishing.predator() : fishing.forage()) / seasonDays();
        double[] p = new double[3];
        double[] d = new double[3];
        for (int i = 0; i < 3; i++) {
            double retention = i == 0 ? parameters.get("retention_" + letter + "j") : 1;
            p[i] = Math.max(net[i], 0);
            d[i] = parameters.get("mortality_" + letter + SIZES.get(i))
                    + retention * daily
                    + predation[i]
                    + Math.max(-net[i], 0);
        }
        double kappa = parameters.get("kappa_" + letter + "a");
        double mJ = maturation(p[0], d[0], parameters.get("size_ratio_" + letter + "j"));
        double mA = maturation(kappa * p[1], d[1], parameters.get("size_ratio_" + letter + "a"));
        rates[at] = (p[0] - mJ - d[0]) * y[at];
        rates[at + 1] = mJ * y[at] + (kappa * p[1] - mA - d[1]) * y[at + 1];
        rates[at + 2] = mA * y[at + 1] - d[2] * y[at + 2];
        rates[at + 3] = (1 - kappa) * p[1] * y[at + 1] - (mA + d[1]) * y[at + 3];
        rates[at + 4] = mA * y[at + 3] + p[2] * y[at + 2] - d[2] * y[at + 4];
    }

    private static double maturation(double growth, double death, double sizeRatio) {
        return growth > 0 ? (death - growth) / Math.expm1((1 - death / growth) * Math.log(sizeRatio)) : 0;
    }
}
