/** Stock boundaries from GeoJSON and shapefiles, and the sea temperature within them. */
package org.foragewatch.formats.geo;
