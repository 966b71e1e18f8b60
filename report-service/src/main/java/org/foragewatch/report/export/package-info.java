/** Exports a revision as a report and a data package. */
package org.foragewatch.report.export;
