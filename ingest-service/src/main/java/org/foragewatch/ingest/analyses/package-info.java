/** Checks, records and cancels requests for a reanalysis. */
package org.foragewatch.ingest.analyses;
