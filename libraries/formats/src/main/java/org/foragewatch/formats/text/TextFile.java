package org.foragewatch.formats.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.foragewatch.formats.log.BadFileException;
import org.jspecify.annotations.Nullable;

/** A file of text in whichever encoding its bytes show, which can be read any number of times. */
public final class TextFile {

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern XML_ENCODING = Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)");
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final int HEAD_LENGTH = 1 << 14;

    private final Path path;
    private final Charset charset;
    private final String head;

    TextFile(Path path, byte[] start, @Nullable Charset named) {
        if (looksBinary(start)) {
            throw new BadFileException("The file is neither text nor in a known binary format");
        }
        this.path = path;
        try {
            Charset marked = marked(start);
            charset = marked != null ? marked : named != null ? named : unmarked(start);
            requireText();
            try (Reader reader = open()) {
                char[] chars = new char[HEAD_LENGTH];
                head = new String(chars, 0, Math.max(0, reader.read(chars))).stripLeading();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean looksBinary(byte[] start) {
        return marked(start) == null
                && IntStream.range(0, start.length).anyMatch(i -> (start[i] >= 0 && start[i] < '\t'));
    }

    String head() {
        return head;
    }

    /** What the reply says about an encoding other than UTF-8. */
    public Optional<String> conversion() {
        return charset.equals(StandardCharsets.UTF_8)
                ? Optional.empty()
                : Optional.of("text read as " + charset.name());
    }

    /** The text from its first character, past any byte-order mark. */
    public BufferedReader open() throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(Files.newInputStream(path), charset), 1 << 16);
        do {
            reader.mark(1);
        } while (reader.read() == BYTE_ORDER_MARK);
        reader.reset();
        return reader;
    }

    /** Visits each line with its number, from 1. */
    public void forEachLine(ObjIntConsumer<String> visitor) {
        try (BoundedReader bounded = new BoundedReader(open());
                BufferedReader reader = new BufferedReader(bounded)) {
            int number = 1;
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                visitor.accept(line, number++);
                bounded.startRow();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The encoding that a byte-order mark shows, or the zero bytes of Latin letters in UTF-16. */
    private static @Nullable Charset marked(byte[] start) {
        String hex = HexFormat.of().formatHex(start, 0, Math.min(start.length, 8));
        if (hex.startsWith("efbbbf")) {
            return StandardCharsets.UTF_8;
        }
        if (hex.startsWith("fffe0000") || hex.startsWith("0000feff")) {
            return Charset.forName(hex.startsWith("ff") ? "UTF-32LE" : "UTF-32BE");
        }
        if (hex.startsWith("fffe") || hex.matches("((?!00)..00){4}")) {
            return StandardCharsets.UTF_16LE;
        }
        return hex.startsWith("feff") || hex.matches("(00(?!00)..){4}") ? StandardCharsets.UTF_16BE : null;
    }

    /** UTF-8 unless it fails. A file that is partly UTF-8 is damaged, and must not pass as Windows-1252. */
    private Charset unmarked(byte[] start) throws IOException {
        boolean malformed = false;
        boolean multibyte = false;
        try (Reader reader = new InputStreamReader(Files.newInputStream(path), StandardCharsets.UTF_8)) {
            char[] chars = new char[1 << 16];
            for (int read = reader.read(chars); read >= 0; read = reader.read(chars)) {
                for (int i = 0; i < read; i++) {
                    malformed |= chars[i] == '\uFFFD';
                    multibyte |= chars[i] > 0x7F && chars[i] != '\uFFFD';
                }
            }
        }
        if (!malformed) {
            return StandardCharsets.UTF_8;
        }
        Matcher declared = XML_ENCODING.matcher(new String(start, StandardCharsets.ISO_8859_1));
        boolean usable = declared.lookingAt()
                && Charset.isSupported(declared.group(1))
                && !declared.group(1).toLowerCase(Locale.ROOT).startsWith("utf");
        return usable ? Charset.forName(declared.group(1)) : multibyte ? StandardCharsets.UTF_8 : WINDOWS_1252;
    }

    private void requireText() throws IOException {
        int line = 1;
        char previous = 0;
        try (Reader reader = open()) {
            char[] chars = new char[1 << 16];
            for (int read = reader.read(chars); read >= 0; read = reader.read(chars)) {
                for (int i = 0; i < read; i++) {
                    char next = chars[i];
                    if (next == '\uFFFD' || next < '\t') {
                        throw new BadFileException(
                                line,
                                null,
                                "This line has bytes that are not %s text. The file is damaged, or the option encoding must name its encoding"
                                        .formatted(charset.name()));
                    }
                    line += next == '\r' || (next == '\n' && previous != '\r') ? 1 : 0;
                    previous = next;
                }
            }
        }
    }
}
