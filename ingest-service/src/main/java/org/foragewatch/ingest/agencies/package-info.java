/** Asks the agencies for their assessments, as files that the ordinary readers take. */
package org.foragewatch.ingest.agencies;
