/** Compares a finding with the one before, and says what changed and why. */
package org.foragewatch.report.changes;
