package org.foragewatch.formats.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.text.Decimals;
import org.foragewatch.formats.text.Header;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Takes a map's coordinates to degrees. Datums are taken as WGS 84: they differ by far less than a stock's range is known. */
final class Projection {

    static final Projection DEGREES = new Projection(null);

    private static final String SPHERE = "+a=6378137 +b=6378137";
    private static final String NUMBER = "\\s*([-+\\d.eE]+)";
    private static final Pattern METHOD = Pattern.compile("PROJECTION\\[\"([^\"]+)\"");
    private static final Pattern SPHEROID = Pattern.compile("SPHEROID\\[\"[^\"]*\"," + NUMBER + "," + NUMBER);
    private static final Pattern NAMED_NUMBER = Pattern.compile("(PARAMETER|UNIT|PRIMEM)\\[\"([^\"]*)\"," + NUMBER);
    private static final Pattern WEB_MERCATOR = Pattern.compile("(?i)auxiliary_sphere|(?:pseudo|web).mercator");

    private static final Map<String, String> METHODS = Map.ofEntries(
            Map.entry("mercator", "merc"),
            Map.entry("mercatorauxiliarysphere", "merc"),
            Map.entry("transversemercator", "tmerc"),
            Map.entry("lambertazimuthalequalarea", "laea"),
            Map.entry("lambertconformalconic", "lcc"),
            Map.entry("albers", "aea"),
            Map.entry("albersconicequalarea", "aea"),
            Map.entry("mollweide", "moll"),
            Map.entry("robinson", "robin"));

    private static final Map<String, String> PARAMETERS = Map.of(
            "falseeasting",
            "x_0",
            "falsenorthing",
            "y_0",
            "centralmeridian",
            "lon_0",
            "longitudeofcenter",
            "lon_0",
            "latitudeoforigin",
            "lat_0",
            "latitudeofcenter",
            "lat_0",
            "standardparallel1",
            "lat_1",
            "standardparallel2",
            "lat_2",
            "scalefactor",
            "k_0");

    private final org.locationtech.proj4j.proj.@Nullable Projection projection;

    private Projection(@Nullable String parameters) {
        projection = parameters == null
                ? null
                : new CRSFactory().createFromParameters(null, parameters).getProjection();
    }

    static Projection webMercator() {
        return new Projection("+proj=merc " + SPHERE);
    }

    /** The projection that a .prj file describes in well-known text. */
    static Projection described(String wkt) {
        Map<String, Double> numbers = new TreeMap<>();
        for (Matcher named = NAMED_NUMBER.matcher(wkt); named.find(); ) {
            numbers.put(
                    named.group(1).equals("PARAMETER") ? Header.key(named.group(2)) : named.group(1),
                    Double.valueOf(named.group(3)));
        }
        boolean fromGreenwich = numbers.getOrDefault("PRIMEM", 0.0) == 0;
        if (wkt.startsWith("GEOG") && fromGreenwich) {
            return DEGREES;
        }
        Matcher method = METHOD.matcher(wkt);
        Matcher spheroid = SPHEROID.matcher(wkt);
        String name = method.find() ? METHODS.get(Header.key(method.group(1)).replaceFirst("[12]sp$", "")) : null;
        if (name == null || !spheroid.find() || !fromGreenwich) {
            throw new BadFileException(
                    "The projection " + FileLog.quote(wkt) + " is not known here. Save the map in WGS 84 (EPSG:4326)");
        }
        double radius = Double.parseDouble(spheroid.group(1));
        double inverseFlattening = Double.parseDouble(spheroid.group(2));
        double metres = numbers.getOrDefault("UNIT", 1.0);
        StringJoiner parameters = new StringJoiner(" ").add("+proj=" + name).add("+to_meter=" + metres);
        parameters.add(
                WEB_MERCATOR.matcher(wkt).find()
                        ? SPHERE
                        : "+a=" + radius + " +b="
                                + (inverseFlattening == 0 ? radius : radius - radius / inverseFlattening));
        numbers.forEach((parameter, value) -> {
            String key = PARAMETERS.get(parameter);
            if ("lat_1".equals(key) && name.equals("merc")) {
                parameters.add(value == 0 ? "" : "+k_0=" + scaleAt(value, inverseFlattening));
            } else if (key != null) {
                parameters.add("+" + key + "=" + Decimals.text(parameter.startsWith("false") ? value * metres : value));
            }
        });
        return new Projection(parameters.toString());
    }

    /** Mercator's scale on the equator when it is true to scale at another latitude. */
    private static double scaleAt(double latitude, double inverseFlattening) {
        double flattening = inverseFlattening == 0 ? 0 : 1 / inverseFlattening;
        double sine = Math.sin(Math.toRadians(latitude));
        return Math.cos(Math.toRadians(latitude)) / Math.sqrt(1 - flattening * (2 - flattening) * sine * sine);
    }

    boolean isProjected() {
        return projection != null;
    }

    List<Coordinate> degrees(List<Coordinate> points) {
        if (projection == null) {
            return points;
        }
        List<Coordinate> degrees = new ArrayList<>(points.size());
        for (Coordinate point : points) {
            ProjCoordinate at = new ProjCoordinate();
            try {
                projection.inverseProject(new ProjCoordinate(point.x, point.y), at);
            } catch (Proj4jException e) {
                throw new BadFileException("The point (%s, %s) is outside its projection".formatted(point.x, point.y));
            }
            degrees.add(new Coordinate(Shapes.round(at.x), Shapes.round(at.y)));
        }
        return degrees;
    }
}
