/** The kind {@code community}: a stage-structured food web, simulated under fishing scenarios. */
package org.foragewatch.science.community;
