package org.foragewatch.formats.netcdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.text.Cells;

/** NetCDF-4, which is HDF5. Links to other files are not followed. */
final class Hdf5File {

    private static final Set<String> ATTRIBUTES = Set.of(
            "units",
            "standard_name",
            "calendar",
            "scale_factor",
            "add_offset",
            "_FillValue",
            "missing_value",
            "_Unsigned",
            "valid_range",
            "valid_min",
            "valid_max",
            "long_name",
            "cell_methods",
            "coordinates",
            "bounds",
            "climatology",
            "month_lengths",
            "leap_year",
            "leap_month",
            "positive",
            "axis");

    private Hdf5File() {}

    static void open(Path path, Consumer<List<Variable>> reader) {
        try (HdfFile file = new HdfFile(path)) {
            List<Dataset> datasets = file.getChildren().values().stream()
                    .filter(node -> !node.isLink() && node instanceof Dataset)
                    .map(Dataset.class::cast)
                    .filter(dataset -> dataset.getDataType() instanceof FixedPoint
                            || dataset.getDataType() instanceof FloatingPoint)
                    .toList();
            Map<Long, String> names = datasets.stream()
                    .collect(Collectors.toMap(Node::getAddress, Node::getName, (first, second) -> first));
            reader.accept(datasets.stream()
                    .map(dataset -> new Variable(
                            dataset.getName(),
                            dimensions(dataset, names),
                            dataset.getDimensions(),
                            dataset.getDataType().getSize(),
                            attributes(dataset),
                            new Chunks(dataset)))
                    .toList());
        } catch (OutOfMemoryError e) {
            // The library allocates whatever size a damaged header states, before anything can check it.
            throw new BadFileException("The file is damaged, or its chunks are too large to unpack");
        }
    }

    /** A variable refers to its coordinates by address; a coordinate is its own dimension. */
    private static List<String> dimensions(Dataset dataset, Map<Long, String> names) {
        Attribute references = dataset.getAttribute("DIMENSION_LIST");
        if (references == null) {
            return List.of(dataset.getName());
        }
        return Arrays.stream((Object[]) references.getData())
                .map(addresses -> names.getOrDefault(Array.getLong(addresses, 0), ""))
                .toList();
    }

    private static Map<String, String> attributes(Dataset dataset) {
        Map<String, String> attributes = new HashMap<>();
        dataset.getAttributes().forEach((name, attribute) -> {
            if (ATTRIBUTES.contains(name) && !attribute.isEmpty() && attribute.getSizeInBytes() < Short.MAX_VALUE) {
                attributes.put(name, Cells.clean(text(attribute.getData())));
            }
        });
        return attributes;
    }

    private static String text(Object data) {
        return data.getClass().isArray()
                ? IntStream.range(0, Math.min(Array.getLength(data), Variable.MAX_NUMBERS))
                        .mapToObj(i -> String.valueOf(Array.get(data, i)))
                        .collect(Collectors.joining(" "))
                : String.valueOf(data);
    }

    /** Unpacks only the chunks that are asked for, and keeps those of one step along the first axis. */
    private static final class Chunks implements Variable.Cursor {

        private final Dataset dataset;
        private final NumberType type;
        private final int[] chunk;
        private final int[] shape;
        private final Map<Long, ByteBuffer> unpacked = new HashMap<>();
        private int slab;

        Chunks(Dataset dataset) {
            this.dataset = dataset;
            type = type(dataset);
            shape = dataset.getDimensions();
            chunk = dataset instanceof ChunkedDataset chunked ? chunked.getChunkDimensions() : shape;
        }

        @Override
        public double at(int... index) {
            int[] within = new int[index.length];
            int[] corner = new int[index.length];
            for (int axis = 0; axis < index.length; axis++) {
                within[axis] = index[axis] % chunk[axis];
                corner[axis] = index[axis] - within[axis];
            }
            if (corner.length > 0 && corner[0] != slab) {
                unpacked.clear();
                slab = corner[0];
            }
            ByteBuffer bytes = unpacked.computeIfAbsent(Variable.offset(corner, shape, 0), absent -> unpack(corner));
            return bytes.capacity() == 0
                    ? Double.NaN
                    : type.read(bytes, Variable.offset(within, chunk, 0) * type.bytes);
        }

        private ByteBuffer unpack(int[] corner) {
            ByteBuffer bytes = dataset instanceof ChunkedDataset chunked
                    ? ByteBuffer.wrap(decompress(chunked, corner))
                    : ((DatasetBase) dataset).getDataBuffer().slice();
            return bytes.order(((OrderedDataType) dataset.getDataType()).getByteOrder());
        }

        /** A file does not store a chunk that was never written, and the library tells so only by its message. */
        private static byte[] decompress(ChunkedDataset dataset, int[] corner) {
            try {
                return dataset.getDecompressedChunk(corner);
            } catch (HdfException e) {
                if (String.valueOf(e.getMessage()).startsWith("No chunk with offset")) {
                    return new byte[0];
                }
                throw e;
            }
        }

        private static NumberType type(Dataset dataset) {
            int bytes = dataset.getDataType().getSize();
            if (!(dataset.getDataType() instanceof FixedPoint integer)) {
                return bytes == Float.BYTES ? NumberType.FLOAT : NumberType.DOUBLE;
            }
            return switch (bytes) {
                case 1 -> integer.isSigned() ? NumberType.BYTE : NumberType.UNSIGNED_BYTE;
                case 2 -> integer.isSigned() ? NumberType.SHORT : NumberType.UNSIGNED_SHORT;
                case 4 -> integer.isSigned() ? NumberType.INT : NumberType.UNSIGNED_INT;
                default -> NumberType.LONG;
            };
        }
    }
}
