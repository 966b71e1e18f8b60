package org.foragewatch.formats.geo;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Boundary;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Writes boundaries as a feature collection, with each stock's id in the property {@code stock}. */
public final class GeoJsonWriter {

    private GeoJsonWriter() {}

    public static String write(List<Boundary> boundaries) {
        ObjectNode collection = Json.object().put("type", "FeatureCollection");
        ArrayNode features = collection.putArray("features");
        for (Boundary boundary : boundaries) {
            ObjectNode feature = features.addObject().put("type", "Feature");
            feature.putObject("properties").put("stock", boundary.stock());
            Geometry shape = Shapes.of(boundary);
            ArrayNode coordinates = feature.putObject("geometry")
                    .put("type", shape.getGeometryType())
                    .putArray("coordinates");
            for (int i = 0; i < shape.getNumGeometries(); i++) {
                addRings(
                        (Polygon) shape.getGeometryN(i),
                        shape instanceof Polygon ? coordinates : coordinates.addArray());
            }
        }
        return Json.write(collection) + "\n";
    }

    private static void addRings(Polygon polygon, ArrayNode rings) {
        for (int i = -1; i < polygon.getNumInteriorRing(); i++) {
            ArrayNode ring = rings.addArray();
            Coordinate[] points = (i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i)).getCoordinates();
            for (int at = 0; at < points.length; at++) {
                if (at > 0 && Rings.jumps(points[at - 1].x, points[at].x)) {
                    // Without a point along it, so long an edge would be read back the short way round.
                    ring.addArray()
                            .add((points[at - 1].x + points[at].x) / 2)
                            .add((points[at - 1].y + points[at].y) / 2);
                }
                ring.addArray().add(points[at].x).add(points[at].y);
            }
        }
    }
}
