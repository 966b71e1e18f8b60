package org.foragewatch.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.foragewatch.formats.UploadedFile;
import org.foragewatch.formats.log.BadFileException;
import org.jspecify.annotations.Nullable;

/** An unpacked file, and the cheap looks at it by which formats recognise their own. */
public final class Document {

    private final UploadedFile file;
    private final List<UploadedFile> neighbours;
    private final @Nullable Charset encoding;
    private final byte[] start;
    private @Nullable TextFile text;
    private @Nullable JsonFile json;

    /** @param encoding the one that the user named, if any */
    public Document(UploadedFile file, List<UploadedFile> neighbours, @Nullable Charset encoding) {
        this.file = file;
        this.neighbours = neighbours;
        this.encoding = encoding;
        try (InputStream in = Files.newInputStream(file.path())) {
            start = in.readNBytes(512);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String name() {
        return file.name();
    }

    public Path path() {
        return file.path();
    }

    public boolean startsWith(int... magic) {
        return start.length >= magic.length
                && IntStream.range(0, magic.length).allMatch(i -> (start[i] & 0xFF) == magic[i]);
    }

    /** The first bytes, each as one character. */
    public String opening() {
        return new String(start, StandardCharsets.ISO_8859_1);
    }

    public boolean isGzip() {
        return startsWith(0x1F, 0x8B);
    }

    public boolean isZip() {
        return startsWith('P', 'K', 3, 4) || startsWith('P', 'K', 5, 6);
    }

    public boolean isJson() {
        return JsonFile.OPENING.matcher(head()).lookingAt();
    }

    /** The file of the same upload whose name differs from this one's only in its extension. */
    public Optional<Document> companion(String extension) {
        String wanted = name().substring(0, name().lastIndexOf('.') + 1) + extension;
        return neighbours.stream()
                .filter(other -> other.name().equalsIgnoreCase(wanted))
                .findFirst()
                .map(other -> new Document(other, neighbours, encoding));
    }

    /** The file mapped into memory, big-endian. */
    public ByteBuffer bytes() {
        try (FileChannel channel = FileChannel.open(path())) {
            return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** How the file's text begins; empty if it is not text. */
    public String head() {
        return TextFile.looksBinary(start) ? "" : text().head();
    }

    public TextFile text() {
        if (text == null) {
            if (startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
                throw new BadFileException(
                        "This is an Excel 97 or password-protected workbook: save it as .xlsx or CSV");
            }
            text = new TextFile(path(), start, encoding);
        }
        return text;
    }

    public JsonFile json() {
        if (json == null) {
            json = new JsonFile(text());
        }
        return json;
    }
}
