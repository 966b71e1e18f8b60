package org.foragewatch.science.data;

/** A row of the prey-sizes table: the lengths of a prey stock that one predator eats. */
public record PreySize(String stock, String predatorName, double minLengthCm, double maxLengthCm, String reference) {}
