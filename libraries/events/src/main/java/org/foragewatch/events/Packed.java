package org.foragewatch.events;

import com.fasterxml.jackson.databind.ObjectReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.foragewatch.science.analysis.Json;

/** JSON as events travel and documents are stored: gzipped, or plain where that would save little. */
public final class Packed {

    private static final int BUFFER_BYTES = 1 << 16;

    /** Up to here JSON is read from memory, which is quicker; past it, it is streamed. */
    private static final int IN_MEMORY_BYTES = 8 << 20;

    private Packed() {}

    public static byte[] pack(Object value) {
        return packAbove(0, value);
    }

    /** Plain JSON if that takes no more than {@code plainBytes}. */
    static byte[] packAbove(int plainBytes, Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GzipAbove(plainBytes, bytes)) {
            Json.MAPPER.writeValue(out, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static <T> T unpack(byte[] packed, Class<T> type) {
        try {
            return type.cast(read(packed, Json.MAPPER.readerFor(type)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Object read(byte[] packed, ObjectReader reader) throws IOException {
        if (!isGzipped(packed)) {
            return RawJson.readSlicing(packed, reader);
        }
        try (InputStream json = new GZIPInputStream(new ByteArrayInputStream(packed), BUFFER_BYTES)) {
            byte[] start = json.readNBytes(IN_MEMORY_BYTES);
            return start.length < IN_MEMORY_BYTES
                    ? RawJson.readSlicing(start, reader)
                    : reader.readValue(new SequenceInputStream(new ByteArrayInputStream(start), json));
        }
    }

    /** No JSON starts with the first byte of gzip's signature. */
    static boolean isGzipped(byte[] packed) {
        return packed.length > 0 && packed[0] == (byte) GZIPInputStream.GZIP_MAGIC;
    }

    /** Writes plainly until that would pass a limit, and then starts over with gzip. */
    private static final class GzipAbove extends OutputStream {
        private final int limit;
        private final ByteArrayOutputStream bytes;
        private OutputStream target;

        GzipAbove(int limit, ByteArrayOutputStream bytes) {
            this.limit = limit;
            this.bytes = bytes;
            this.target = bytes;
        }

        @Override
        public void write(byte[] more, int offset, int length) throws IOException {
            if (target.equals(bytes) && bytes.size() + length > limit) {
                byte[] plain = bytes.toByteArray();
                bytes.reset();
                target = new QuickGzip(bytes);
                target.write(plain);
            }
            target.write(more, offset, length);
        }

        @Override
        public void write(int oneByte) throws IOException {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void close() throws IOException {
            target.close();
        }
    }

    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, BUFFER_BYTES);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
