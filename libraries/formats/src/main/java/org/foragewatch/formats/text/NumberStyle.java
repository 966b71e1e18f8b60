package org.foragewatch.formats.text;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.foragewatch.formats.log.FileLog;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one table. A value with two readings takes the mark that the table's other values show. */
final class NumberStyle {

    /** Codes such as the area 27.4 look like numbers, and say nothing of how numbers are written. */
    private static final Pattern CODES =
            Pattern.compile("stock|.*(?:area|code|name|version|reference|note|comment|id)s?");

    private final Grid grid;
    private final Header header;
    private final @Nullable DecimalMark named;
    private final FileLog log;
    private final Map<Integer, Set<DecimalMark>> shownByColumn = new HashMap<>();
    private final Set<DecimalMark> shownByTable = EnumSet.noneOf(DecimalMark.class);
    private boolean surveyed;

    NumberStyle(Grid grid, Header header, @Nullable DecimalMark named, FileLog log) {
        this.grid = grid;
        this.header = header;
        this.named = named;
        this.log = log;
    }

    /** @throws NumberFormatException with the end of a sentence that starts with the text */
    double read(String text, int column) {
        if (named != DecimalMark.COMMA && isPlain(text)) {
            return Double.parseDouble(text);
        }
        double withPoint = DecimalMark.POINT.read(text);
        double withComma = DecimalMark.COMMA.read(text);
        if (withPoint == withComma) {
            return withPoint;
        }
        if (Double.isNaN(withPoint) && Double.isNaN(withComma)) {
            throw new NumberFormatException("is not a number");
        }
        DecimalMark mark = named != null
                ? named
                : Double.isNaN(withComma)
                        ? DecimalMark.POINT
                        : Double.isNaN(withPoint) ? DecimalMark.COMMA : settled(text, column);
        if (mark == null) {
            throw new NumberFormatException(
                    "may mean %s or %s, and the file does not settle which. Set the option decimal to point or comma"
                            .formatted(Decimals.text(withPoint), Decimals.text(withComma)));
        }
        double value = mark == DecimalMark.POINT ? withPoint : withComma;
        if (Double.isNaN(value)) {
            throw new NumberFormatException(
                    "is not a number with a decimal " + mark.name().toLowerCase(Locale.ROOT));
        }
        if (mark == DecimalMark.COMMA) {
            log.converted("numbers read with a decimal comma");
        }
        return value;
    }

    /** Digits with at most one point, which cannot be one that groups thousands. Most numbers are, so this is quick. */
    private static boolean isPlain(String text) {
        int point = text.indexOf('.');
        for (int i = 0; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return point < 0 ? !text.isEmpty() : point > 0 && text.length() - point != ".000".length();
    }

    private @Nullable DecimalMark settled(String text, int column) {
        if (!surveyed) {
            survey();
        }
        Set<DecimalMark> shown = shownByColumn.getOrDefault(column, shownByTable);
        if (shown.isEmpty() && grid.impliesDecimalPoint() && text.indexOf(',') < 0) {
            return DecimalMark.POINT;
        }
        return shown.size() == 1 ? shown.iterator().next() : null;
    }

    private void survey() {
        surveyed = true;
        header.scanBelow(grid, line -> {
            for (int column = 0; column < line.cells().length; column++) {
                String cell = line.cell(column);
                if (line.numbers().get(column) || (cell.indexOf('.') < 0 && cell.indexOf(',') < 0)) {
                    continue;
                }
                boolean point = !Double.isNaN(DecimalMark.POINT.read(cell));
                if (point == Double.isNaN(DecimalMark.COMMA.read(cell))) {
                    shownByColumn
                            .computeIfAbsent(column, key -> EnumSet.noneOf(DecimalMark.class))
                            .add(point ? DecimalMark.POINT : DecimalMark.COMMA);
                }
            }
        });
        shownByColumn.forEach((column, marks) -> {
            if (!CODES.matcher(Header.key(header.name(column))).matches()) {
                shownByTable.addAll(marks);
            }
        });
    }
}
