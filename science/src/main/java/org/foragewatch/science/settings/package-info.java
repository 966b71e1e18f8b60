/** Settings as annotated records: their defaults, limits, descriptions and validation. */
package org.foragewatch.science.settings;
