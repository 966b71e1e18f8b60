/** Stocks and quantities exported from FLR. */
package org.foragewatch.formats.flr;
