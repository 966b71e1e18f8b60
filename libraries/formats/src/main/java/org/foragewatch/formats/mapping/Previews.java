package org.foragewatch.formats.mapping;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.foragewatch.formats.text.Header;
import org.foragewatch.ledger.TablePreview;

/** Shows how a table begins, within a size that suits a reply. */
public final class Previews {

    private static final int ROWS = 5;
    private static final int COLUMNS = 200;
    private static final int CELL_LENGTH = 100;

    private Previews() {}

    public static TablePreview of(String file, Header header, Optional<String> map) {
        int width = Math.min(header.width(), COLUMNS);
        return new TablePreview(
                file,
                cells(width, header::fullName),
                header.below().stream()
                        .limit(ROWS)
                        .map(line -> cells(width, line::cell))
                        .toList(),
                map.orElse(null));
    }

    private static List<String> cells(int width, IntFunction<String> cell) {
        return IntStream.range(0, width)
                .mapToObj(cell)
                .map(text -> text.length() > CELL_LENGTH ? text.substring(0, CELL_LENGTH) + "…" : text)
                .toList();
    }
}
