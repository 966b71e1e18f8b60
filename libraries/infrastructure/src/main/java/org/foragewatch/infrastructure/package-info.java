/** What every service runs on: its database, the outbox and inbox, background threads and tracing. */
package org.foragewatch.infrastructure;
