/** The kind {@code recovery}: how long stocks take to rebuild under each harvest strategy. */
package org.foragewatch.science.recovery;
