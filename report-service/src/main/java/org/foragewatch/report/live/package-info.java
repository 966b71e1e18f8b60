/** Tells waiting requests and event streams what has just happened. */
package org.foragewatch.report.live;
