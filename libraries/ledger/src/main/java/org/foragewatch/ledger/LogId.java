package org.foragewatch.ledger;

/**
 * Names one log.
 *
 * @param generation how often a dataset of this name has been erased before
 */
public record LogId(String dataset, long generation) {}
