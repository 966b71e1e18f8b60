package org.foragewatch.science.data;

/**
 * A row of the life-history table: von Bertalanffy growth, natural mortality {@code m} a year, and weight in kg as
 * {@code weightA * cm^weightB}.
 */
public record LifeHistory(String stock, double lInfCm, double k, double t0, double m, double weightA, double weightB) {}
