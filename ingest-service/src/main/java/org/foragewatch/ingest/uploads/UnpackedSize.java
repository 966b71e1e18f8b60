package org.foragewatch.ingest.uploads;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipInputStream;

/** How much files hold once they are unpacked. It unpacks them to find out, since an archive may misstate that. */
final class UnpackedSize {

    private static final byte[] GZIP = {0x1f, (byte) 0x8b};
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] HDF5 = {(byte) 0x89, 'H', 'D', 'F'};
    private static final int DEEPEST = 4;

    /** NetCDF-4 compresses inside, and only its reader can unpack that. */
    private static final int HDF5_RATIO = 20;

    private final byte[] buffer = new byte[1 << 16];
    private long left;

    private UnpackedSize(long limit) {
        left = limit;
    }

    /** True also for a file that cannot be measured. */
    static boolean exceeds(long limit, List<Path> files) {
        UnpackedSize size = new UnpackedSize(limit);
        for (Path file : files) {
            try (InputStream content = Files.newInputStream(file)) {
                size.count(content, 0);
            } catch (IOException | IllegalArgumentException unreadable) {
                return true;
            }
        }
        return size.left < 0;
    }

    private void count(InputStream source, int depth) throws IOException {
        InputStream content = new BufferedInputStream(source);
        content.mark(ZIP.length);
        byte[] start = content.readNBytes(ZIP.length);
        content.reset();
        if (depth > DEEPEST) {
            left = -1;
        } else if (startsWith(start, GZIP)) {
            count(new GZIPInputStream(content), depth + 1);
        } else if (startsWith(start, ZIP)) {
            ZipInputStream zip = new ZipInputStream(content, StandardCharsets.ISO_8859_1);
            while (left >= 0 && zip.getNextEntry() != null) {
                count(zip, depth + 1);
            }
        } else {
            long weight = startsWith(start, HDF5) ? HDF5_RATIO : 1;
            for (int read = 0; read >= 0 && left >= 0; read = content.read(buffer)) {
                left -= weight * read;
            }
        }
    }

    private static boolean startsWith(byte[] bytes, byte[] signature) {
        return Arrays.equals(Arrays.copyOf(bytes, signature.length), signature);
    }
}
