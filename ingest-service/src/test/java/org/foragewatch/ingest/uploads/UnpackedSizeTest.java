package org.foragewatch.ingest.uploads;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnpackedSizeTest {
    private static final int SIZE = 100_000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", "gz", "zip", "gz zip", "zip gz"})
    void aFileCountsAsWhatItUnpacksTo(String layers) throws IOException {
        byte[] content = new byte[SIZE];
        for (String layer : layers.isEmpty() ? List.<String>of() : List.of(layers.split(" "))) {
            content = pack(content, layer);
        }
        Path file = Files.write(folder.resolve("upload"), content);

        assertThat(UnpackedSize.exceeds(SIZE, List.of(file))).isFalse();
        assertThat(UnpackedSize.exceeds(SIZE - 1, List.of(file))).isTrue();
        assertThat(UnpackedSize.exceeds(SIZE, List.of(file, file))).isTrue();
    }

    private static byte[] pack(byte[] content, String layer) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (OutputStream out = layer.equals("gz") ? new GZIPOutputStream(packed) : new ZipOutputStream(packed)) {
            if (out instanceof ZipOutputStream zip) {
                zip.putNextEntry(new ZipEntry("series.csv"));
            }
            out.write(content);
        }
        return packed.toByteArray();
    }
}
