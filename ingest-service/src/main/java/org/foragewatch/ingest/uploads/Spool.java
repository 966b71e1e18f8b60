package org.foragewatch.ingest.uploads;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.foragewatch.formats.UploadedFile;

/** Files on disk for the length of one upload. A user's name for a file is never part of its path. */
public final class Spool implements AutoCloseable {

    private final Path folder;
    private final List<UploadedFile> files = new ArrayList<>();

    Spool(Path folder) {
        this.folder = folder;
    }

    public void add(String name, InputStream content) {
        try {
            Path file = Files.createTempFile(Files.createDirectories(folder), "upload", null);
            files.add(new UploadedFile(name, file));
            Files.copy(content, file, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<UploadedFile> files() {
        return List.copyOf(files);
    }

    @Override
    public void close() {
        files.forEach(file -> file.path().toFile().delete());
    }
}
