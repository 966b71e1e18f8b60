/** The kind {@code prey-availability}: how fishing changes the prey of the sizes that a predator eats. */
package org.foragewatch.science.availability;
