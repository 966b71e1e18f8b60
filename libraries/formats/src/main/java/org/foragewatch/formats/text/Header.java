package org.foragewatch.formats.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.formats.log.BadFileException;

/** A line taken as a table's header. Columns are found by name, whatever its case, spacing and punctuation. */
public final class Header {

    /** The position of a column that the table does not have. Its cells are empty. */
    public static final int ABSENT = -1;

    /** Joined columns are numbered down from here. */
    private static final int FIRST_JOIN = -2;

    private final List<Line> lines;
    private final int index;
    private final List<String> keys;
    private final int subheadings;
    private final Map<String, Integer> assigned;
    private final List<List<Integer>> joins;

    private Header(List<Line> lines, int index) {
        this(lines, index, 0, Map.of(), List.of());
    }

    private Header(
            List<Line> lines, int index, int subheadings, Map<String, Integer> assigned, List<List<Integer>> joins) {
        this.lines = lines;
        this.index = index;
        this.subheadings = subheadings;
        this.assigned = assigned;
        this.joins = joins;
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

    /** This header with a column that goes by this name and no longer by its own. Several columns are joined as one. */
    public Header assigning(String name, List<Integer> columns) {
        Map<String, Integer> names = new LinkedHashMap<>(assigned);
        List<List<Integer>> joined = new ArrayList<>(joins);
        if (columns.size() > 1) {
            joined.add(columns);
        }
        names.put(key(name), columns.size() > 1 ? FIRST_JOIN - joins.size() : columns.get(0));
        return new Header(lines, index, subheadings, names, joined);
    }

    /** This header with the next lines, such as a row of units, as part of it. */
    public Header withSubheadings(int count) {
        return new Header(lines, index, count, assigned, joins);
    }

    /** This header moved one column to the right, where R leaves no cell above its row names. */
    public Header shifted() {
        List<Line> moved = new ArrayList<>(lines);
        moved.set(
                index,
                Line.of(
                        row(),
                        Stream.concat(Stream.of(""), Arrays.stream(line().cells()))
                                .toArray(String[]::new)));
        return new Header(moved, index);
    }

    public int row() {
        return line().number();
    }

    public int width() {
        return keys.size();
    }

    /** A column's heading as the file spells it. */
    public String name(int column) {
        return column >= ABSENT
                ? line().cell(column)
                : parts(column).stream().map(this::name).collect(Collectors.joining("+"));
    }

    /** A column's heading followed by its subheadings in brackets. */
    public String fullName(int column) {
        return lines.subList(index + 1, index + 1 + subheadings).stream()
                .map(line -> line.cell(column))
                .filter(cell -> !Cells.isMissing(cell))
                .map(cell -> " (" + cell + ")")
                .collect(Collectors.joining("", name(column), ""));
    }

    /** The file's columns that a column consists of: itself, unless it is joined. */
    public List<Integer> parts(int column) {
        return column >= ABSENT ? List.of(column) : joins.get(FIRST_JOIN - column);
    }

    /** The column that was assigned this name, as opposed to one that is headed by it. */
    public int assigned(String name) {
        return assigned.getOrDefault(key(name), ABSENT);
    }

    /** Whether a column, or one that it is part of, was assigned a name. */
    public boolean isAssigned(int column) {
        return assigned.containsValue(column) || joins.stream().anyMatch(parts -> parts.contains(column));
    }

    /** The columns that have a heading. */
    public IntStream named() {
        return IntStream.range(0, width()).filter(column -> !name(column).isEmpty());
    }

    /** The column under the first of these names that is there. {@code names} are joined by {@code |}. */
    public int find(String names) {
        for (String name : names.split("\\|", -1)) {
            String key = key(name);
            if (assigned.containsKey(key)) {
                return assigned.get(key);
            }
            int column = keys.indexOf(key);
            if (column != ABSENT && !name.isEmpty() && !isAssigned(column)) {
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
        return lines.subList(index + 1 + subheadings, lines.size());
    }

    /** Whether a column looks like one of years, as opposed to a title's word. */
    public boolean hasYearsBelow(int column) {
        return below().stream().limit(3).anyMatch(line -> Years.read(line.cell(column)) != Years.NONE);
    }

    /** Whether most of what a column holds in the first few lines is numbers. */
    public boolean hasNumbersBelow(int column) {
        List<String> cells = cellsBelow(column);
        return 2 * cells.stream().filter(Cells::isNumber).count() > cells.size();
    }

    /** What a column holds in the first few lines, less its missing values and any notes under the table. */
    public List<String> cellsBelow(int column) {
        return below().stream()
                .filter(line -> line.filled() > 1)
                .map(line -> line.cell(column))
                .filter(cell -> !Cells.isMissing(cell))
                .toList();
    }

    /** A line's cell in a column. Joined cells make one such as "North Cliff / Puffin", which is empty if any of them is. */
    String cell(Line line, int column) {
        if (column >= ABSENT) {
            return line.cell(column);
        }
        StringJoiner joined = new StringJoiner(" / ");
        for (int part : parts(column)) {
            if (line.cell(part).isEmpty()) {
                return "";
            }
            joined.add(line.cell(part));
        }
        return joined.toString();
    }

    List<Line> above() {
        return lines.subList(0, index);
    }

    Line line() {
        return lines.get(index);
    }

    boolean isRepeated(int column) {
        return !isAssigned(column) && Collections.frequency(keys, keys.get(column)) > 1;
    }

    void scanBelow(Grid grid, Consumer<Line> visitor) {
        int[] seen = {0};
        grid.scan(line -> {
            if (seen[0]++ > index + subheadings) {
                visitor.accept(line);
            }
            return true;
        });
    }
}
