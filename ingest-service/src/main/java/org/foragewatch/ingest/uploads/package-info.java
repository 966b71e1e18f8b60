/** Takes uploads and other changes to a dataset over HTTP. */
package org.foragewatch.ingest.uploads;
