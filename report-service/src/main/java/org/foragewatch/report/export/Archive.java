package org.foragewatch.report.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A zip of text files, measured as they are written. */
final class Archive {

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final ZipOutputStream zip = new ZipOutputStream(bytes);
    private final LocalDateTime time;

    /** Writes a file's text. */
    interface Content {

        void writeTo(Writer out) throws IOException;
    }

    /** A file in the zip. A table's first line is its header. */
    record Stored(String path, long bytes, String sha256, String firstLine) {}

    Archive(Instant time) {
        this.time = LocalDateTime.ofInstant(time, ZoneOffset.UTC);
    }

    Stored add(String path, Content content) {
        try {
            ZipEntry entry = new ZipEntry(path);
            entry.setTimeLocal(time);
            zip.putNextEntry(entry);
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            Opening opening = new Opening(new OutputStreamWriter(new DigestOutputStream(zip, digest), UTF_8));
            content.writeTo(opening);
            opening.flush();
            zip.closeEntry();
            return new Stored(path, entry.getSize(), HexFormat.of().formatHex(digest.digest()), opening.firstLine());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    byte[] finish() {
        try {
            zip.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Remembers how a text starts. */
    private static final class Opening extends Writer {

        private static final int KEPT = 4096;

        private final StringBuilder start = new StringBuilder();
        private final Writer out;

        Opening(Writer out) {
            this.out = out;
        }

        String firstLine() {
            return start.toString().lines().findFirst().orElse("");
        }

        @Override
        public void write(char[] text, int from, int length) throws IOException {
            start.append(text, from, Math.min(length, KEPT - start.length()));
            out.write(text, from, length);
        }

        @Override
        public void flush() throws IOException {
            out.flush();
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
