/** The front door: receives findings, and publishes them to clients and other systems. */
package org.foragewatch.report;
