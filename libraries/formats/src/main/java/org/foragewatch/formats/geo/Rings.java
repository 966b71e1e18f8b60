package org.foragewatch.formats.geo;

import java.util.ArrayList;
import java.util.List;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Makes rings in degrees of one map's points. A ring that crosses 180° runs on past it, and is cut there later. */
record Rings(Projection projection, FileLog log) {

    private static final Envelope DEGREES = new Envelope(-360.001, 360.001, -90.001, 90.001);

    /** An edge longer than this can hardly be meant the long way round. */
    private static final double PLAIN_JUMP = 270;

    /** Closes the ring if the file left it open. */
    LinearRing of(List<Coordinate> points) {
        List<Coordinate> ring = new ArrayList<>(projection.degrees(points));
        for (Coordinate point : ring) {
            if (!DEGREES.contains(point)) {
                throw new BadFileException(
                        "The point (%s, %s) is not a longitude and a latitude in degrees. A shapefile in metres needs its .prj file"
                                .formatted(point.x, point.y));
            }
        }
        if (ring.size() < 3) {
            throw new BadFileException("A polygon has a ring of fewer than three points");
        }
        if (!ring.get(0).equals2D(ring.get(ring.size() - 1))) {
            ring.add(ring.get(0));
        }
        return Shapes.FACTORY.createLinearRing(continuous(ring).toArray(Coordinate[]::new));
    }

    /** The hole in the same turn of the globe as its shell. */
    static LinearRing beside(LinearRing shell, LinearRing hole) {
        double apart = shell.getEnvelopeInternal().centre().x
                - hole.getEnvelopeInternal().centre().x;
        double turn = 360 * Math.rint(apart / 360);
        return turn == 0
                ? hole
                : (LinearRing) AffineTransformation.translationInstance(turn, 0).transform(hole);
    }

    /** Whether an edge between these longitudes is read the short way round. One along the map's whole width is not. */
    static boolean jumps(double from, double to) {
        double length = Math.abs(to - from);
        boolean fromRim = Math.max(Math.abs(from), Math.abs(to)) >= 180;
        return length > (fromRim ? PLAIN_JUMP : 180) && !isWholeTurn(from, to);
    }

    private List<Coordinate> continuous(List<Coordinate> ring) {
        List<Coordinate> continuous = new ArrayList<>(List.of(ring.get(0)));
        double turn = 0;
        double shortestJump = Double.POSITIVE_INFINITY;
        for (int i = 1; i < ring.size(); i++) {
            double step = ring.get(i).x - ring.get(i - 1).x;
            if (jumps(ring.get(i - 1).x, ring.get(i).x) || stepsOverRim(ring, i)) {
                turn -= Math.copySign(360, step);
                shortestJump = Math.min(shortestJump, Math.abs(step));
            }
            continuous.add(turn == 0 ? ring.get(i) : new Coordinate(ring.get(i).x + turn, ring.get(i).y));
        }
        if (turn != 0) {
            warn("has a ring that may circle a pole, and was read as drawn on a flat map. "
                    + "For a polar cap, close the ring along 180° and through the pole");
            return ring;
        }
        if (shortestJump <= PLAIN_JUMP) {
            warn("has an edge that spans over 180° of longitude, and was read the short way round the globe. "
                    + "If the long way is meant, add a point along it");
        } else if (Double.isFinite(shortestJump)) {
            log.converted("a polygon that crosses the edge of its map read the short way round the globe");
        }
        return continuous;
    }

    /** Whether the ring leaves at 180° and goes on from -180°, as opposed to following the rim of a band. */
    private static boolean stepsOverRim(List<Coordinate> ring, int end) {
        int points = ring.size() - 1;
        return isWholeTurn(ring.get(end - 1).x, ring.get(end).x)
                && ring.get(end - 1).y == ring.get(end).y
                && ring.get(Math.floorMod(end - 2, points)).x != ring.get(end - 1).x
                && ring.get((end + 1) % points).x != ring.get(end).x;
    }

    private static boolean isWholeTurn(double from, double to) {
        return Math.abs(to - from) > 359.999;
    }

    private void warn(String remark) {
        log.warn("antimeridian", "", null, List.of(), log.name() + " " + remark + ".");
    }
}
