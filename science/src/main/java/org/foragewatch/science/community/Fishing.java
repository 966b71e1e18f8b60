package org.foragewatch.science.community;

/** The two species' fishing mortalities, per year. */
record Fishing(double predator, double forage) {}
