package org.foragewatch.formats;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes classic NetCDF. It starts as two by two cells around 55°N 3°E, whose variable is {@code sst} in Celsius. */
final class GridFile {

    private static final int HEADER_BYTES = 4000;
    private static final int BYTE = 1;
    private static final int TEXT = 2;
    private static final int INT = 4;
    private static final int DOUBLE = 6;

    private final Map<String, Integer> dimensions = new LinkedHashMap<>();
    private final Map<String, Array> arrays = new LinkedHashMap<>();
    private final Map<String, Map<String, Object>> attributes = new LinkedHashMap<>();
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private int temperatureType = DOUBLE;

    private record Array(List<String> dimensions, List<Double> values) {}

    GridFile(String timeUnit, double... times) {
        axis("time", times).axis("lat", 55, 56).axis("lon", 3, 4);
        set("time", "units", timeUnit).set("sst", "units", "degC");
        byTime(10);
    }

    /** The twelve months of 2001. */
    static GridFile monthly() {
        return new GridFile(
                "months since 2001-01-15",
                IntStream.range(0, 12).asDoubleStream().toArray());
    }

    GridFile axis(String name, double... values) {
        dimensions.put(name, values.length);
        return array(name, List.of(name), values);
    }

    /** The values repeat until they fill the array. */
    GridFile array(String name, List<String> along, double... values) {
        arrays.put(name, new Array(along, Arrays.stream(values).boxed().toList()));
        return this;
    }

    /** One temperature for all cells at each time. */
    GridFile byTime(double... values) {
        return array(
                "sst",
                List.of("time", "lat", "lon"),
                Arrays.stream(values)
                        .flatMap(value -> Arrays.stream(new double[] {value, value, value, value}))
                        .toArray());
    }

    GridFile bounds(double... startsAndEnds) {
        dimensions.put("nv", 2);
        return array("limits", List.of("time", "nv"), startsAndEnds).set("time", "bounds", "limits");
    }

    GridFile inBytes() {
        temperatureType = BYTE;
        return this;
    }

    /** @param value text, {@code int[]} or {@code double[]} */
    GridFile set(String variable, String attribute, Object value) {
        attributes.computeIfAbsent(variable, absent -> new LinkedHashMap<>()).put(attribute, value);
        return this;
    }

    /** An upload of this grid with the stock {@code a} in its first cell. */
    Uploads upload() {
        return Uploads.of(bytes()).and("stocks", "stock,latitude,longitude\na,55,3");
    }

    byte[] bytes() {
        out.reset();
        write(0x43444601, 0, 10, dimensions.size());
        dimensions.forEach(this::write);
        write(0, 0, 11, arrays.size());
        ByteBuffer data = ByteBuffer.allocate(1 << 20).position(HEADER_BYTES);
        arrays.forEach((name, array) -> {
            write(name, array.dimensions().size());
            array.dimensions()
                    .forEach(along -> write(List.copyOf(dimensions.keySet()).indexOf(along)));
            Map<String, Object> own = attributes.getOrDefault(name, Map.of());
            write(12, own.size());
            own.forEach(this::writeAttribute);
            int type = name.equals("sst") ? temperatureType : DOUBLE;
            write(type, 0, data.position());
            int size = array.dimensions().stream()
                    .mapToInt(along -> dimensions.getOrDefault(along, 0))
                    .reduce(1, Math::multiplyExact);
            for (int i = 0; i < size; i++) {
                double value = array.values().get(i % array.values().size());
                data.put(type == BYTE ? new byte[] {(byte) (int) value} : bytes(value));
            }
        });
        return Arrays.copyOf(data.put(0, out.toByteArray()).array(), data.position());
    }

    private static byte[] bytes(double value) {
        return ByteBuffer.allocate(Double.BYTES).putDouble(value).array();
    }

    private void writeAttribute(String name, Object value) {
        if (value instanceof int[] whole) {
            write(name, INT, whole.length);
            Arrays.stream(whole).forEach(this::write);
        } else if (value instanceof double[] numbers) {
            write(name, DOUBLE, numbers.length);
            Arrays.stream(numbers).forEach(number -> out.writeBytes(bytes(number)));
        } else {
            write(name, TEXT, value);
        }
    }

    private void write(Object... items) {
        for (Object item : items) {
            if (item instanceof String text) {
                write(text.length());
                out.writeBytes(
                        (text + "\0".repeat(Math.floorMod(-text.length(), 4))).getBytes(StandardCharsets.US_ASCII));
            } else {
                out.writeBytes(ByteBuffer.allocate(Integer.BYTES)
                        .putInt((Integer) item)
                        .array());
            }
        }
    }
}
