package org.foragewatch.formats.geo;

import java.util.List;
import java.util.stream.IntStream;
import org.foragewatch.science.data.Boundary;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Makes valid boundaries, from -180 to 180 degrees, of the polygons that maps hold. */
final class Shapes {

    static final GeometryFactory FACTORY = new GeometryFactory();

    /** About ten centimetres. Neighbours round alike, so they still only touch. */
    private static final PrecisionModel PRECISION = new PrecisionModel(1e6);

    private static final Envelope GLOBE = new Envelope(-180, 180, -90, 90);

    private Shapes() {}

    static Geometry of(Boundary boundary) {
        try {
            return new WKTReader().read(boundary.wkt());
        } catch (ParseException e) {
            throw new IllegalArgumentException("The boundary of " + boundary.stock() + " is not well-known text", e);
        }
    }

    /** A sound shape is kept as it is, so an exported boundary reads back unchanged. */
    static Geometry repaired(Geometry shape) {
        Geometry valid = shape.isValid() ? shape : GeometryFixer.fix(shape);
        return GLOBE.covers(valid.getEnvelopeInternal()) ? valid : union(cutAtAntimeridian(valid));
    }

    static Geometry union(List<Geometry> shapes) {
        return shapes.size() == 1 ? shapes.get(0) : polygons(OverlayNGRobust.union(shapes, FACTORY));
    }

    static Geometry intersection(Geometry shape, Envelope box) {
        return polygons(OverlayNGRobust.overlay(shape, FACTORY.toGeometry(box), OverlayNG.INTERSECTION));
    }

    static double round(double degrees) {
        return PRECISION.makePrecise(degrees);
    }

    private static List<Geometry> cutAtAntimeridian(Geometry shape) {
        return IntStream.of(-360, 0, 360)
                .mapToObj(turn -> intersection(
                        AffineTransformation.translationInstance(turn, 0).transform(shape), GLOBE))
                .toList();
    }

    private static Geometry polygons(Geometry shape) {
        Polygon[] polygons = GeometryFactory.toPolygonArray(PolygonExtracter.getPolygons(shape));
        return polygons.length == 1 ? polygons[0] : FACTORY.createMultiPolygon(polygons);
    }
}
