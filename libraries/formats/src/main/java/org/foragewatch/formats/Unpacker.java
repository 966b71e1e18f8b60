package org.foragewatch.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.UploadLog;
import org.foragewatch.formats.text.Document;

/** Opens gzip files and zip archives into scratch files of its own naming, within the limit on bytes. */
final class Unpacker implements AutoCloseable {

    private static final int MAX_DEPTH = 4;
    private static final int MAX_FILES = 10_000;
    private static final Pattern NOT_DATA = Pattern.compile(
            "(?:.*/)?(?:(?:__MACOSX|findings|\\.git)/.*|\\.[^/]*|~\\$[^/]*|(?:readme|licen[cs]e)(?:\\.(?:txt|rst))?"
                    + "|datapackage\\.json|thumbs\\.db|desktop\\.ini|[^/]*\\.(?:md|html?|pdf|docx?|png|jpe?g|svg|r|rmd|py))",
            Pattern.CASE_INSENSITIVE);

    private final Limits limits;
    private final UploadLog log;
    private final List<Path> scratch = new ArrayList<>();
    private final List<UploadedFile> unpacked = new ArrayList<>();
    private long bytes;
    private int entries;

    Unpacker(Limits limits, UploadLog log) {
        this.limits = limits;
        this.log = log;
    }

    /** The files that may hold data. A workbook stays whole, but counts at its unpacked size. */
    List<UploadedFile> unpack(List<UploadedFile> files) {
        limits.checkBytes(
                files.stream().mapToLong(file -> file.path().toFile().length()).sum(), false);
        for (UploadedFile file : files) {
            if (files.size() == 1 || !skips(file.name())) {
                open(file, 0);
            }
        }
        return unpacked;
    }

    private boolean skips(String name) {
        boolean skip = NOT_DATA.matcher(name.replace('\\', '/')).matches();
        if (skip) {
            log.file(name).skipped("the whole file", "it is not a data file");
        }
        return skip;
    }

    private void open(UploadedFile file, int depth) {
        log.unlisted(file.name()).attempt(() -> {
            if (depth > MAX_DEPTH) {
                throw new BadFileException("Archives are nested more than " + MAX_DEPTH + " deep");
            }
            Document document = new Document(file, List.of(), null);
            if (document.isGzip()) {
                try (InputStream in = new GZIPInputStream(Files.newInputStream(file.path()), 1 << 16)) {
                    open(new UploadedFile(file.name(), extract(in)), depth + 1);
                }
            } else if (document.isZip()) {
                unzip(file, depth);
            } else {
                count(depth == 0 ? Files.size(file.path()) : 0);
                unpacked.add(file);
            }
        });
    }

    private void unzip(UploadedFile file, int depth) throws IOException {
        try (ZipFile zip = openZip(file.path())) {
            entries += zip.size();
            if (entries > MAX_FILES) {
                throw new LimitExceededException("The upload is past the limit of " + MAX_FILES + " files in archives");
            }
            boolean workbook = zip.getEntry("[Content_Types].xml") != null;
            if (zip.getEntry("META-INF/manifest.xml") != null) {
                throw new BadFileException("OpenDocument files are not read: save it as .xlsx or CSV");
            }
            if (zip.getEntry("word/document.xml") != null) {
                throw new BadFileException("Word documents are not read: copy the table into a spreadsheet");
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = file.name() + "/" + entry.getName();
                if (entry.isDirectory() || (!workbook && skips(name))) {
                    continue;
                }
                Path path = extract(zip, entry);
                if (!workbook) {
                    open(new UploadedFile(name, path), depth + 1);
                }
            }
            if (workbook) {
                unpacked.add(file);
            }
        }
    }

    private static ZipFile openZip(Path path) throws IOException {
        try {
            return new ZipFile(path.toFile());
        } catch (ZipException notUtf8) {
            // Windows writes names in the code page of MS-DOS.
            return new ZipFile(path.toFile(), Charset.forName("IBM437"));
        }
    }

    private Path extract(ZipFile zip, ZipEntry entry) throws IOException {
        limits.checkBytes(entry.getSize(), true);
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            Path path = extract(in);
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("the checksum of " + entry.getName() + " is wrong");
            }
            return path;
        }
    }

    private Path extract(InputStream in) throws IOException {
        Path path = Files.createTempFile("foragewatch-upload-", null);
        scratch.add(path);
        try (OutputStream out = Files.newOutputStream(path)) {
            byte[] buffer = new byte[1 << 16];
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                count(read);
                out.write(buffer, 0, read);
            }
        }
        return path;
    }

    private void count(long more) {
        bytes += more;
        limits.checkBytes(bytes, true);
    }

    @Override
    public void close() {
        scratch.forEach(path -> path.toFile().delete());
    }
}
