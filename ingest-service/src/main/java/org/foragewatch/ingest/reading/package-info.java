/** Serves a dataset's revisions, tables and settings. */
package org.foragewatch.ingest.reading;
