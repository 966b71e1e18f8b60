package org.foragewatch.science.linking;

import java.util.List;
import org.foragewatch.science.analysis.AnalysisFailedException;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.Stock;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.relateng.RelateNG;

/** Where a stock lives. Its boundary is parsed and indexed on first use, so one thread may use it at a time. */
final class Range {

    // Neighbouring stock areas share an edge, and that is no overlap.
    private static final String INTERIORS_MEET = "T********";
    private static final String POINT_NOT_OUTSIDE = "******F**";
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();

    private final Stock stock;
    private final String region;
    private final List<String> areas;
    private final @Nullable Geometry position;
    private final @Nullable String wkt;
    private @Nullable Shape shape;

    private record Shape(Geometry geometry, RelateNG index) {
        boolean relates(Geometry other, String pattern) {
            return geometry.getEnvelopeInternal().intersects(other.getEnvelopeInternal())
                    && index.evaluate(other, pattern);
        }
    }

    Range(Stock stock, @Nullable String wkt) {
        this.stock = stock;
        this.wkt = wkt;
        region = Stock.key(stock.region());
        // With a closing dot, 27.1 is a prefix of 27.1.a but not of 27.14.
        areas = stock.areas().stream().map(area -> Stock.key(area) + ".").toList();
        position = stock.latitude().isPresent() && stock.longitude().isPresent()
                ? GEOMETRIES.createPoint(new Coordinate(
                        Math.IEEEremainder(stock.longitude().getAsDouble(), 360),
                        stock.latitude().getAsDouble()))
                : null;
    }

    /** Whether this predator meets that prey, on the best evidence that both have. */
    Link.Overlap overlap(Range prey) {
        if (prey.wkt != null && wkt != null) {
            return given(prey.shape().relates(shape().geometry(), INTERIORS_MEET), Link.Overlap.BOUNDARY);
        }
        if (prey.wkt != null && position != null) {
            return given(prey.shape().relates(position, POINT_NOT_OUTSIDE), Link.Overlap.BOUNDARY);
        }
        if (!areas.isEmpty() && !prey.areas.isEmpty()) {
            return given(areas.stream().anyMatch(prey::meets), Link.Overlap.AREA);
        }
        return given(!region.isEmpty() && region.equals(prey.region), Link.Overlap.REGION);
    }

    private boolean meets(String area) {
        return areas.stream().anyMatch(own -> own.startsWith(area) || area.startsWith(own));
    }

    private static Link.Overlap given(boolean overlaps, Link.Overlap evidence) {
        return overlaps ? evidence : Link.Overlap.NONE;
    }

    private Shape shape() {
        if (shape == null) {
            try {
                Geometry geometry = new WKTReader(GEOMETRIES).read(wkt);
                shape = new Shape(geometry, RelateNG.prepare(geometry));
            } catch (ParseException e) {
                throw new AnalysisFailedException("The boundary of %s cannot be read (%s). Upload it again."
                        .formatted(stock.id(), e.getMessage()));
            }
        }
        return shape;
    }
}
