package org.foragewatch.science.data;

/** A row of the age-schedules table: the fractions of one age that are mature, and that are exposed to fishing. */
public record AgeSchedule(String stock, int age, double maturity, double selectivity) {}
