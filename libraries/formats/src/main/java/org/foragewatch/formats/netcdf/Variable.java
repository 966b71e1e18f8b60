package org.foragewatch.formats.netcdf;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * One numeric array of a NetCDF file.
 *
 * @param attributes as text; several numbers are joined by spaces, and whole-number types have no decimal point
 */
public record Variable(
        String name,
        List<String> dimensions,
        int[] shape,
        int bytesPerValue,
        Map<String, String> attributes,
        Cursor cursor) {

    /** The most numbers kept of one attribute. */
    static final int MAX_NUMBERS = 16;

    /** Reads stored values, before any scaling. It is quickest when the first index changes least often. */
    public interface Cursor {
        double at(int... index);
    }

    public String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    /** An attribute's first number. */
    public double number(String key, double otherwise) {
        return attribute(key).isEmpty()
                ? otherwise
                : Double.parseDouble(attribute(key).split(" ", 2)[0]);
    }

    /** An attribute's numbers; none if it is absent. */
    public double[] numbers(String key) {
        return Arrays.stream(attribute(key).split("[ ,]+", -1))
                .filter(number -> !number.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** An element after scaling. */
    public double unpacked(int... index) {
        return cursor.at(index) * number("scale_factor", 1) + number("add_offset", 0);
    }

    /** The position of an element when the last index changes fastest. */
    public static long offset(int[] index, int[] shape, int fromAxis) {
        long offset = 0;
        for (int axis = fromAxis; axis < shape.length; axis++) {
            offset = offset * shape[axis] + index[axis];
        }
        return offset;
    }
}
