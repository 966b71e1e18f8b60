package org.foragewatch.formats.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.foragewatch.formats.log.BadFileException;

/** A line taken as a table's header. Columns are found by name, whatever its case, spacing and punctuation. */
public final class Header {

    /** The position of a column that the table does not have. Its cells are empty. */
    public static final int ABSENT = -1;

    private final List<Line> lines;
    private final int index;
    private final List<String> keys;

    private Header(List<Line> lines, int index) {
        this.lines = lines;
        this.index = index;
        keys = Arrays.stream(line().cells()).map(Header::key).toList();
    }

    /** Each of a grid's first lines, as a header. */
    public static List<Header> candidates(Grid grid, int count) {
        List<Line> lines = new ArrayList<>();
        try {
            grid.scan(line -> lines.add(line) && lines.size() < count);
        } catch (BadFileException faultFurtherDown) {
            // It may only be the wrong delimiter. If not, reading the table meets the fault again.
            return candidates(lines);
        }
        return candidates(lines);
    }

    private static List<Header> candidates(List<Line> lines) {
        return IntStream.range(0, lines.size())
                .mapToObj(index -> new Header(lines, index))
                .toList();
    }

    /** What names are compared by: their letters and digits, in lower case. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        name.codePoints()
                .filter(Character::isLetterOrDigit)
                .map(Character::toLowerCase)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    public int row() {
        return line().number();
    }

    public int width() {
        return keys.size();
    }

    /** A column's heading as the file spells it. */
    public String name(int column) {
        return line().cell(column);
    }

    /** The columns that have a heading. */
    public IntStream named() {
        return IntStream.range(0, width()).filter(column -> !name(column).isEmpty());
    }

    /** The column under the first of these names that is there. {@code names} are joined by {@code |}. */
    public int find(String names) {
        for (String name : names.split("\\|", -1)) {
            int column = keys.indexOf(key(name));
            if (column != ABSENT && !name.isEmpty()) {
                return column;
            }
        }
        return ABSENT;
    }

    public boolean has(String names) {
        return find(names) != ABSENT;
    }

    /** The first name of each of these columns that is not there. */
    public List<String> lacking(List<String> required) {
        return required.stream()
                .filter(names -> !has(names))
                .map(names -> names.split("\\|", -1)[0])
                .toList();
    }

    /** The first few lines under this one. */
    public List<Line> below() {
        return lines.subList(index + 1, lines.size());
    }

    /** Whether a column looks like one of years, as opposed to a title's word. */
    public boolean hasYearsBelow(int column) {
        return below().stream().limit(3).anyMatch(line -> Years.read(line.cell(column)) != Years.NONE);
    }

    List<Line> above() {
        return lines.subList(0, index);
    }

    Line line() {
        return lines.get(index);
    }

    boolean isRepeated(int column) {
        return Collections.frequency(keys, keys.get(column)) > 1;
    }

    void scanBelow(Grid grid, Consumer<Line> visitor) {
        int[] seen = {0};
        grid.scan(line -> {
            if (seen[0]++ > index) {
                visitor.accept(line);
            }
            return true;
        });
    }
}
