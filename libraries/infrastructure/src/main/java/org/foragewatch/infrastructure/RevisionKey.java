package org.foragewatch.infrastructure;

/** The key of an entity that there is one of for each revision of a dataset. */
public record RevisionKey(String dataset, long revision) {}
