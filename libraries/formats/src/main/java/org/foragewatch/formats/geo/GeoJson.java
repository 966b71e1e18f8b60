package org.foragewatch.formats.geo;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.foragewatch.formats.intake.DocumentFormat;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.text.Cells;
import org.foragewatch.formats.text.Document;
import org.foragewatch.formats.text.JsonFile;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** A GeoJSON feature collection, feature or bare polygon. Features are parsed one at a time. */
final class GeoJson implements DocumentFormat {

    @Override
    public String name() {
        return "boundaries/geojson";
    }

    @Override
    public boolean recognises(Document document) {
        return document.isJson()
                && document.json()
                        .type()
                        .matches("Feature(?:Collection)?|(?:Multi)?(?:Polygon|Point|LineString)|GeometryCollection");
    }

    @Override
    public void read(Document document, Intake intake) {
        JsonFile json = document.json();
        Rings rings = new Rings(projection(json), intake.log());
        List<Feature> features = new ArrayList<>();
        json.parse(parser -> {
            if (!json.type().equals("FeatureCollection")) {
                add(parser.readValueAsTree(), rings, features, intake);
                return;
            }
            JsonFile.seek(parser, "features");
            while (parser.nextToken() == JsonToken.START_OBJECT) {
                add(parser.readValueAsTree(), rings, features, intake);
            }
        });
        new Assignment(features, intake).store();
    }

    /** The standard allows only WGS 84, but older files may name another system. */
    private static Projection projection(JsonFile json) {
        StringBuilder crs = new StringBuilder();
        if (json.hasObject("crs")) {
            json.parse(parser -> {
                JsonFile.seek(parser, "crs");
                JsonNode member = parser.readValueAsTree();
                crs.append(member.path("properties").path("name").asText());
            });
        }
        if (crs.toString().matches(".*\\b(?:3857|900913)")) {
            return Projection.webMercator();
        }
        if (!crs.toString().matches("|.*\\b(?:CRS8[34]|4326|4258|4269)")) {
            throw new BadFileException(
                    null,
                    "crs",
                    FileLog.quote(crs.toString()) + " is not known here. Save the map in WGS 84 (EPSG:4326)");
        }
        return Projection.DEGREES;
    }

    private static void add(JsonNode feature, Rings rings, List<Feature> features, Intake intake) {
        intake.log().countRow();
        intake.countPending();
        JsonNode geometry = feature.has("geometry") ? feature.get("geometry") : feature;
        Polygon[] polygons = polygons(geometry, rings).toArray(Polygon[]::new);
        if (polygons.length == 0) {
            intake.log()
                    .skipped(
                            "features without a polygon",
                            "a boundary encloses an area; positions belong in the stocks table");
            return;
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        feature.path("properties")
                .properties()
                .forEach(property -> attributes.put(
                        property.getKey(), Cells.clean(property.getValue().asText(""))));
        if (feature.hasNonNull("id")) {
            attributes.putIfAbsent("id", feature.get("id").asText());
        }
        boolean single = geometry.path("type").asText().equals("Polygon");
        features.add(new Feature(single ? polygons[0] : Shapes.FACTORY.createMultiPolygon(polygons), attributes));
    }

    private static Stream<Polygon> polygons(JsonNode geometry, Rings rings) {
        return switch (geometry.path("type").asText()) {
            case "Polygon" -> Stream.of(polygon(geometry.path("coordinates"), rings));
            case "MultiPolygon" -> geometry.path("coordinates").valueStream().map(part -> polygon(part, rings));
            case "GeometryCollection" ->
                geometry.path("geometries").valueStream().flatMap(part -> polygons(part, rings));
            default -> Stream.empty();
        };
    }

    private static Polygon polygon(JsonNode coordinates, Rings rings) {
        LinearRing[] all = coordinates
                .valueStream()
                .map(ring -> rings.of(ring.valueStream().map(GeoJson::point).toList()))
                .toArray(LinearRing[]::new);
        if (all.length == 0) {
            throw new BadFileException("A polygon has no coordinates");
        }
        return Shapes.FACTORY.createPolygon(
                all[0],
                Arrays.stream(all)
                        .skip(1)
                        .map(hole -> Rings.beside(all[0], hole))
                        .toArray(LinearRing[]::new));
    }

    private static Coordinate point(JsonNode position) {
        if (!position.path(0).isNumber() || !position.path(1).isNumber()) {
            throw new BadFileException(FileLog.quote(position.toString()) + " is not a pair of numbers");
        }
        return new Coordinate(position.get(0).doubleValue(), position.get(1).doubleValue());
    }
}
