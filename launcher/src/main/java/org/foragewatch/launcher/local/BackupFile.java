package org.foragewatch.launcher.local;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.foragewatch.launcher.CommandFailedException;

/** A backup, open for reading: a zip of a manifest and each table in the text format of PostgreSQL's COPY. */
final class BackupFile implements Closeable {
    static final int FORMAT = 1;
    static final String MANIFEST = "manifest.json";
    static final ObjectMapper JSON = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);

    private final ZipFile zip;

    /** What a backup holds, by service. */
    record Manifest(int format, String takenAt, Map<String, Schema> schemas) {}

    /**
     * One service's part.
     *
     * @param version its last Flyway migration
     * @param rows by table
     * @param sequences the last value of each
     */
    record Schema(String version, Map<String, Long> rows, Map<String, Long> sequences) {}

    BackupFile(Path file) throws IOException {
        zip = new ZipFile(file.toFile());
    }

    static String entryName(Component service, String table) {
        return service + "/" + table + ".tsv";
    }

    Manifest manifest() throws IOException {
        try (InputStream content = open(MANIFEST)) {
            JsonNode manifest = JSON.readTree(content);
            if (manifest.path("format").asInt() > FORMAT) {
                throw new CommandFailedException(zip.getName() + " is from a later release. Restore it with that one.");
            }
            return JSON.readerFor(Manifest.class).readValue(manifest);
        }
    }

    Schema schema(Component service) throws IOException {
        Schema schema = manifest().schemas().get(service.toString());
        if (schema == null) {
            throw new ZipException("it lacks the schema " + service);
        }
        return schema;
    }

    InputStream open(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException("it lacks " + name);
        }
        return zip.getInputStream(entry);
    }

    /** {@link ZipFile} does not look at the checksums by itself. */
    void verify() throws IOException {
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (var content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                content.transferTo(OutputStream.nullOutputStream());
                if (content.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException(entry.getName() + " does not match its checksum");
                }
            }
        }
        for (Component service : Component.SERVICES) {
            for (String table : schema(service).rows().keySet()) {
                open(entryName(service, table)).close();
            }
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
