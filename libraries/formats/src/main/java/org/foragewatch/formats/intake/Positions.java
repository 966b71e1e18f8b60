package org.foragewatch.formats.intake;

import org.foragewatch.formats.text.Decimals;
import org.foragewatch.formats.text.Row;

/** A stock's position as the stocks table stores it: plain decimal degrees, or empty. */
public final class Positions {

    private Positions() {}

    public static String latitude(Row row, int column) {
        return row.isMissing(column)
                ? ""
                : text(row.number(column, degrees -> Math.abs(degrees) <= 90, "from -90 to 90"));
    }

    /** Degrees east beyond 180, as ocean grids count them, become degrees west. */
    public static String longitude(Row row, int column) {
        if (row.isMissing(column)) {
            return "";
        }
        double east = row.number(column, degrees -> degrees >= -180 && degrees <= 360, "from -180 to 180, or 0 to 360");
        return text(east > 180 ? Decimals.sum(east, -360) : east);
    }

    private static String text(double degrees) {
        return Double.isNaN(degrees) ? "" : Decimals.text(degrees);
    }
}
