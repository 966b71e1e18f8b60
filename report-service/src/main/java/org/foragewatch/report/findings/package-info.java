/** Stores and serves findings and their history. */
package org.foragewatch.report.findings;
