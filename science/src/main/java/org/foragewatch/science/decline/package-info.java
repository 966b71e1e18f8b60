/** The kind {@code decline}: how predators changed while their forage fish declined. */
package org.foragewatch.science.decline;
