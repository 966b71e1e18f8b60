/** NOAA's Stock SMART exports. */
package org.foragewatch.formats.stocksmart;
