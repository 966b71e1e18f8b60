package org.foragewatch.formats.text;

import java.util.BitSet;
import java.util.Map;

/**
 * One line of a grid.
 *
 * @param number as a user sees it, from 1
 * @param cells without outer spaces
 * @param numbers the cells that the file stores as numbers, whose text therefore has one reading
 * @param displays by column, for the cells of a workbook that do not show their number plainly
 */
public record Line(int number, String[] cells, BitSet numbers, Map<Integer, Display> displays) {

    static final BitSet NO_NUMBERS = new BitSet();

    public Line(int number, String[] cells, BitSet numbers) {
        this(number, cells, numbers, Map.of());
    }

    public static Line of(int number, String... cells) {
        return new Line(number, cells, NO_NUMBERS);
    }

    /** Empty for a column that the line does not have. */
    public String cell(int column) {
        return column >= 0 && column < cells.length ? cells[column] : "";
    }

    public int filled() {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }

    boolean isBlank() {
        return filled() == 0;
    }
}
