package org.foragewatch.formats.geo;

import java.util.List;
import org.foragewatch.formats.intake.Format;

/** Boundaries, and the temperature grids that are averaged over them. */
public final class GeoFormats {

    private GeoFormats() {}

    public static List<Format> all() {
        Temperatures temperatures = new Temperatures();
        return List.of(
                new GeoJson(),
                new Shapefile(),
                new Shapefile.Companion(),
                new ErddapTable(temperatures),
                new TemperatureFormat(temperatures));
    }
}
