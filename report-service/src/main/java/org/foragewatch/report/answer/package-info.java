/** Puts a dataset's findings into the one answer that the dashboard, the report and the command line all give. */
package org.foragewatch.report.answer;
