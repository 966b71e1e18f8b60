/** Passes writes, and reads of the data, on to ingest. */
package org.foragewatch.report.forwarding;
