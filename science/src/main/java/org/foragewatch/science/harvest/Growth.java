package org.foragewatch.science.harvest;

/**
 * One year of logistic growth, {@code g(B) = B / (exp(-r) + (1 - exp(-r)) B / K)}, for any size B of 0 or more.
 *
 * @param decay {@code exp(-r)}
 * @param crowding {@code (1 - exp(-r)) / K}, per unit of size
 */
record Growth(double decay, double crowding) {

    /**
     * The curve of those parameters.
     *
     * @param capacity K, in the unit of the sizes
     * @param rate r, per year
     */
    static Growth of(double capacity, double rate) {
        return new Growth(Math.exp(-rate), -Math.expm1(-rate) / capacity);
    }

    double from(double size) {
        return size / (decay + crowding * size);
    }
}
