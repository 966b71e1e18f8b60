/** The service that runs the analyses which simulate, and shares large ones among its instances. */
package org.foragewatch.simulation;
