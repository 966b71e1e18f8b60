package org.foragewatch.ingest.agencies;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What of an agency is followed: an ecoregion, some stocks, or both. */
public record Selection(@Nullable String ecoregion, List<String> stocks) {}
