package org.foragewatch.science.data;

/** A stock's range: a polygon or multipolygon in well-known text, as WGS 84 longitude and latitude. */
public record Boundary(String stock, String wkt) {}
