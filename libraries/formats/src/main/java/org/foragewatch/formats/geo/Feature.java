package org.foragewatch.formats.geo;

import java.util.Map;
import org.locationtech.jts.geom.Geometry;

/** A polygon or multipolygon in WGS 84 degrees, with its attributes. */
record Feature(Geometry shape, Map<String, String> attributes) {}
