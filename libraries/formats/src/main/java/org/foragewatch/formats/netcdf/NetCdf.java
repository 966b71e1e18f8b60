package org.foragewatch.formats.netcdf;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.foragewatch.formats.text.Document;

/** Opens a NetCDF file of either generation. */
public final class NetCdf {

    private NetCdf() {}

    public static boolean recognises(Document document) {
        return isClassic(document) || document.startsWith(0x89, 'H', 'D', 'F');
    }

    /** Hands over its variables, which can be read until the reader returns. */
    public static void open(Document document, Consumer<List<Variable>> reader) {
        if (isClassic(document)) {
            reader.accept(new ClassicFile(document.bytes()).variables());
        } else {
            Hdf5File.open(document.path(), reader);
        }
    }

    private static boolean isClassic(Document document) {
        return IntStream.of(1, 2, 5).anyMatch(version -> document.startsWith('C', 'D', 'F', version));
    }
}
