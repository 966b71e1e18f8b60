/** The system's health, and its dead letters. */
package org.foragewatch.report.status;
