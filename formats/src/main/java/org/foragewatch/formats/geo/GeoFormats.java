package org.foragewatch.formats.geo;

import org.foragewatch.formats.intake.Format;
import java.util.List;
/** Boundaries, and the temperature grids that are averaged over them. */
public final class GeoFormats {

    private GeoFormats() {}

    public static List<Format> all() {
        return List.of(new GeoJson(), new Shapefile(), new Shapefile.Companion(), new TemperatureFormat());
    }
}
