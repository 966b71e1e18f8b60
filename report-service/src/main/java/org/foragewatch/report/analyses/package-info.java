/** Stores and serves reanalyses. */
package org.foragewatch.report.analyses;
