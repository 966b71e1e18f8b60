package org.foragewatch.science.production;

/** The years that a {@link Fitter} is fitting. A simulation replaces their sizes and production for each run. */
final class FitData {

    final double[] covariate;
    final double[] size;
    final double[] growthPerHead;
    final double[] production;
    private final PellaTomlinson model;
    private double squaredProduction;

    FitData(PellaTomlinson model, Sample sample) {
        this.model = model;
        covariate = sample.covariate();
        size = new double[covariate.length];
        growthPerHead = new double[covariate.length];
        production = new double[covariate.length];
        replaceSizes(sample.size());
        replaceProduction(sample.production());
    }

    int count() {
        return size.length;
    }

    double squaredProduction() {
        return squaredProduction;
    }

    void replaceSizes(double[] sizes) {
        for (int t = 0; t < size.length; t++) {
            size[t] = sizes[t];
            growthPerHead[t] = model.growthPerHead(sizes[t]);
        }
    }

    void replaceProduction(double[] values) {
        double squares = 0;
        for (int t = 0; t < production.length; t++) {
            production[t] = values[t];
            squares += values[t] * values[t];
        }
        squaredProduction = squares;
    }
}
