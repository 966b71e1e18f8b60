/** Sends the logs again, so that the other services can rebuild what they derive from them. */
package org.foragewatch.ingest.admin;
