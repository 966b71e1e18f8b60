package org.foragewatch.web;

import java.time.Instant;
import java.util.UUID;

/** A reanalysis as ingest accepted it. */
public record AnalysisTicket(UUID id, String status, String kind, long revision, Instant requestedAt) {}
