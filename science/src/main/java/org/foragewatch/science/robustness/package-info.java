/** The kind {@code robustness}: whether a prey effect survives other assumptions and checks. */
package org.foragewatch.science.robustness;
