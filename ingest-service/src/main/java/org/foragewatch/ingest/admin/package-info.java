/** Sends logs again, for the other services to rebuild what they derive from them, and erases them. */
package org.foragewatch.ingest.admin;
