package org.foragewatch.science.data;

/** A row of the links table. */
public record CuratedLink(String predator, String prey, Role role) {}
