package org.foragewatch.formats.netcdf;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.text.Cells;

/** Classic NetCDF (CDF-1, 2 and 5): a header of dimensions, attributes and variables, then big-endian arrays. */
final class ClassicFile {

    private static final int TEXT = 2;

    /** By type code, from 1. */
    private static final List<NumberType> TYPES = List.of(
            NumberType.BYTE,
            NumberType.BYTE,
            NumberType.SHORT,
            NumberType.INT,
            NumberType.FLOAT,
            NumberType.DOUBLE,
            NumberType.UNSIGNED_BYTE,
            NumberType.UNSIGNED_SHORT,
            NumberType.UNSIGNED_INT,
            NumberType.LONG,
            NumberType.LONG);

    private final ByteBuffer file;
    private final int version;
    private final int records;

    /** @param length 0 for the dimension along which records are appended */
    private record Dimension(String name, int length) {}

    private record Entry(
            String name, List<Dimension> dimensions, Map<String, String> attributes, NumberType type, long begin) {

        boolean isRecorded() {
            return !dimensions.isEmpty() && dimensions.get(0).length() == 0;
        }

        /** Of one record, or of the whole if it has none. */
        long bytes() {
            return dimensions.stream()
                    .mapToLong(dimension -> Math.max(1, dimension.length()))
                    .reduce(type.bytes, Math::multiplyExact);
        }
    }

    ClassicFile(ByteBuffer file) {
        this.file = file;
        version = file.getInt() & 0xFF;
        records = count();
    }

    List<Variable> variables() {
        List<Dimension> dimensions = list(() -> new Dimension(text(count()), count()));
        attributes();
        List<Entry> entries = list(() -> entry(dimensions));
        List<Entry> recorded = entries.stream().filter(Entry::isRecorded).toList();
        long recordBytes = recorded.stream()
                .mapToLong(entry -> recorded.size() == 1 ? entry.bytes() : padded(entry.bytes()))
                .sum();
        return entries.stream().map(entry -> variable(entry, recordBytes)).toList();
    }

    private Entry entry(List<Dimension> all) {
        String name = text(count());
        List<Dimension> dimensions = times(count(), () -> all.get(count()));
        Map<String, String> attributes = attributes();
        NumberType type = TYPES.get(file.getInt() - 1);
        // The size that follows is redundant, and wrong for very large variables.
        file.position(file.position() + (version == 5 ? Long.BYTES : Integer.BYTES));
        return new Entry(name, dimensions, attributes, type, version == 1 ? file.getInt() : file.getLong());
    }

    private Variable variable(Entry entry, long recordBytes) {
        int[] shape = entry.dimensions().stream()
                .mapToInt(dimension -> dimension.length() == 0 ? records : dimension.length())
                .toArray();
        boolean recorded = entry.isRecorded();
        if (entry.begin() + (recorded ? (records - 1) * recordBytes : 0) + entry.bytes() > file.limit()) {
            throw new BadFileException("The file is cut short within the variable " + FileLog.quote(entry.name()));
        }
        Variable.Cursor cursor = index -> entry.type()
                .read(
                        file,
                        entry.begin()
                                + (recorded ? index[0] * recordBytes : 0)
                                + Variable.offset(index, shape, recorded ? 1 : 0) * entry.type().bytes);
        return new Variable(
                entry.name(),
                entry.dimensions().stream().map(Dimension::name).toList(),
                shape,
                entry.type().bytes,
                entry.attributes(),
                cursor);
    }

    private Map<String, String> attributes() {
        return list(() -> Map.entry(text(count()), attributeValue())).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private String attributeValue() {
        int code = file.getInt();
        int count = count();
        if (code == TEXT) {
            return Cells.clean(text(count));
        }
        NumberType type = TYPES.get(code - 1);
        ByteBuffer values = take(Math.multiplyExact(count, type.bytes));
        return IntStream.range(0, Math.min(count, Variable.MAX_NUMBERS))
                .mapToDouble(i -> type.read(values, (long) i * type.bytes))
                .mapToObj(type::text)
                .collect(Collectors.joining(" "));
    }

    /** A tag, a count, and that many items. */
    private <T> List<T> list(Supplier<T> item) {
        file.getInt();
        return times(count(), item);
    }

    private static <T> List<T> times(int count, Supplier<T> item) {
        if (count > Short.MAX_VALUE) {
            throw new BadFileException("The file's header is damaged");
        }
        return IntStream.range(0, count).mapToObj(i -> item.get()).toList();
    }

    private int count() {
        int count = version == 5 ? Math.toIntExact(file.getLong()) : file.getInt();
        if (count < 0) {
            throw new BadFileException("The file's header is damaged, or it was still being written");
        }
        return count;
    }

    private String text(int length) {
        return StandardCharsets.UTF_8.decode(take(length)).toString();
    }

    private ByteBuffer take(int bytes) {
        ByteBuffer taken = file.slice(file.position(), bytes);
        file.position(Math.toIntExact(file.position() + padded(bytes)));
        return taken;
    }

    private static long padded(long bytes) {
        return (bytes + 3) / 4 * 4;
    }
}
