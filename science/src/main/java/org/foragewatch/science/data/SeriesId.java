package org.foragewatch.science.data;

/** Names one series of a dataset. */
public record SeriesId(String stock, Metric metric) {}
