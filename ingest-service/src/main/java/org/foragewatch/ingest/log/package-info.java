/** Each dataset's append-only log, which is the source of truth. */
package org.foragewatch.ingest.log;
