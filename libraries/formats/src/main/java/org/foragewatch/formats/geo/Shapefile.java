package org.foragewatch.formats.geo;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.foragewatch.formats.intake.DocumentFormat;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.text.Document;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** The polygons of an ESRI shapefile, with the attributes of its .dbf and the projection of its .prj. */
final class Shapefile implements DocumentFormat {

    private static final int HEADER_BYTES = 100;
    private static final int BOX_BYTES = 32;
    private static final Set<Integer> POLYGON_TYPES = Set.of(5, 15, 25);

    @Override
    public String name() {
        return "boundaries/shapefile";
    }

    /** An index starts with the same bytes. */
    @Override
    public boolean recognises(Document document) {
        return document.startsWith(0, 0, 0x27, 0x0A)
                && !document.name().toLowerCase(Locale.ROOT).endsWith(".shx");
    }

    @Override
    public void read(Document document, Intake intake) {
        Optional<Document> prj = document.companion("prj");
        Projection projection =
                prj.map(file -> Projection.described(file.head())).orElse(Projection.DEGREES);
        if (prj.isEmpty() || projection.isProjected()) {
            intake.log()
                    .converted(
                            prj.isEmpty()
                                    ? "with no .prj file, coordinates read as WGS 84 degrees"
                                    : "coordinates projected to WGS 84 degrees");
        }
        Optional<AttributeTable> attributes = document.companion("dbf").map(AttributeTable::new);
        ByteBuffer file = document.bytes();
        if (file.getInt(24) * 2L > file.limit()) {
            throw new BadFileException("The shapefile is cut short");
        }
        List<Feature> features = new ArrayList<>();
        for (int start = HEADER_BYTES, index = 0; start < file.limit(); index++) {
            int length = Math.multiplyExact(file.getInt(start + 4), 2);
            ByteBuffer record = file.slice(start + 8, length).order(ByteOrder.LITTLE_ENDIAN);
            start += 8 + length;
            intake.log().countRow();
            intake.countPending();
            if (!POLYGON_TYPES.contains(record.getInt())) {
                intake.log()
                        .skipped(
                                "shapes that are not polygons",
                                "a boundary encloses an area; positions belong in the stocks table");
            } else if (attributes.isEmpty() || !attributes.get().isDeleted(index)) {
                features.add(new Feature(
                        polygons(rings(record, new Rings(projection, intake.log()))),
                        attributes.isEmpty() ? Map.of() : attributes.get().row(index)));
            }
        }
        new Assignment(features, intake).store();
    }

    private static List<LinearRing> rings(ByteBuffer record, Rings inDegrees) {
        record.position(record.position() + BOX_BYTES);
        int parts = record.getInt();
        int points = record.getInt();
        int starts = record.position();
        record.position(starts + Math.multiplyExact(parts, Integer.BYTES));
        List<LinearRing> rings = new ArrayList<>();
        for (int part = 1, read = 0; part <= parts; part++) {
            int end = part == parts ? points : record.getInt(starts + part * Integer.BYTES);
            List<Coordinate> ring = new ArrayList<>();
            for (; read < end; read++) {
                ring.add(new Coordinate(record.getDouble(), record.getDouble()));
            }
            rings.add(inDegrees.of(ring));
        }
        return rings;
    }

    /** Shells run clockwise. A ring that runs the other way is a hole in the smallest shell around it, if there is one. */
    private static Geometry polygons(List<LinearRing> rings) {
        Map<Boolean, List<LinearRing>> byTurn =
                rings.stream().collect(Collectors.partitioningBy(ring -> Orientation.isCCWArea(ring.getCoordinates())));
        List<List<LinearRing>> polygons = new ArrayList<>();
        byTurn.getOrDefault(false, List.of()).forEach(shell -> polygons.add(new ArrayList<>(List.of(shell))));
        for (LinearRing hole : byTurn.getOrDefault(true, List.of())) {
            polygons.stream()
                    .filter(polygon -> encloses(polygon.get(0), Rings.beside(polygon.get(0), hole)))
                    .min(Comparator.comparingDouble(
                            polygon -> polygon.get(0).getEnvelopeInternal().getArea()))
                    .ifPresentOrElse(
                            polygon -> polygon.add(Rings.beside(polygon.get(0), hole)),
                            () -> polygons.add(new ArrayList<>(List.of(hole))));
        }
        return Shapes.FACTORY.createMultiPolygon(polygons.stream()
                .map(polygon -> Shapes.FACTORY.createPolygon(
                        polygon.get(0), polygon.stream().skip(1).toArray(LinearRing[]::new)))
                .toArray(Polygon[]::new));
    }

    private static boolean encloses(LinearRing shell, LinearRing hole) {
        return shell.getEnvelopeInternal().covers(hole.getEnvelopeInternal())
                && PointLocation.isInRing(hole.getCoordinate(), shell.getCoordinates());
    }

    /** The files that travel with a .shp, and are read through it. */
    static final class Companion implements DocumentFormat {

        @Override
        public String name() {
            return "boundaries/shapefile";
        }

        @Override
        public boolean recognises(Document document) {
            return document.name().matches("(?i).*\\.(?:shx|dbf|prj|cpg|sbn|sbx|qix|qpj|qmd|shp\\.xml)");
        }

        @Override
        public void read(Document document, Intake intake) {
            if (document.companion("shp").isEmpty() && !document.name().endsWith(".xml")) {
                throw new BadFileException(
                        "This is part of a shapefile. Upload it together with its .shp, .dbf and .prj files, or as a zip of them");
            }
        }
    }
}
