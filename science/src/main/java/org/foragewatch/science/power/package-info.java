/** The kind {@code power}: how often a prey effect of a known size would be detected. */
package org.foragewatch.science.power;
