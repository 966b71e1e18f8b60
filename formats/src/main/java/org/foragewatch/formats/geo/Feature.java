package org.foragewatch.formats.geo;

import org.locationtech.jts.geom.Geometry;
import java.util.Map;
/** A polygon or multipolygon in WGS 84 degrees, with its attributes. */
record Feature(Geometry shape, Map<String, String> attributes) {}
