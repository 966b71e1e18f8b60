/** A dataset's native tables: stocks, series, diets, links and life histories. */
package org.foragewatch.science.data;
