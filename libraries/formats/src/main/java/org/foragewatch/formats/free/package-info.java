/** The linked predator and prey tables of Free, Jensen and Hilborn (2021). */
package org.foragewatch.formats.free;
