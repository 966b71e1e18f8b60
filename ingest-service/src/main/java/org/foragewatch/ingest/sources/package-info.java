/** The agencies that datasets follow, and the checks that bring their assessments in. */
package org.foragewatch.ingest.sources;
