package org.foragewatch.formats.text;

import java.text.Normalizer;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.foragewatch.formats.log.FileLog;
import org.jspecify.annotations.Nullable;

/** One row of a table. A cell that cannot be read is logged and comes back as missing, so one pass finds every error. */
public final class Row {

    private static final int MAX_TEXT_LENGTH = 10_000;

    private final Table table;
    private final Line line;
    private boolean wrong;

    Row(Table table, Line line) {
        this.table = table;
        this.line = line;
    }

    /** Its number as a user sees it. */
    public int line() {
        return line.number();
    }

    /** Whether no error has been found in it so far. */
    public boolean isSound() {
        return !wrong;
    }

    /** How far its last filled cell lies beyond the header. */
    public int extraCells() {
        int last = line.cells().length;
        while (last > table.header().width() && line.cell(last - 1).isEmpty()) {
            last--;
        }
        return Math.max(0, last - table.header().width());
    }

    /** Whether the line of text stops short of a column, as opposed to leaving it empty. */
    public boolean endsBefore(int column) {
        return table.grid.isDelimited() && column >= line.cells().length;
    }

    public String heading(int column) {
        return table.header().name(column);
    }

    public boolean isMissing(int column) {
        return Cells.isMissing(cell(column));
    }

    /** Empty if missing. */
    public String text(int column) {
        return isMissing(column) ? "" : literal(column);
    }

    /** Here {@code NA} is a name like any other: it may stand for the North Atlantic. */
    public String requiredText(int column) {
        if (cell(column).isEmpty()) {
            error(column, "The cell is empty, and a value is required");
        }
        return literal(column);
    }

    /** NaN if missing. */
    public double number(int column) {
        return isMissing(column) ? Double.NaN : parse(line.cell(column), column);
    }

    public Display display(int column) {
        if (line.cell(column).endsWith("%")) {
            return Display.PERCENT_SIGN;
        }
        return line.displays().isEmpty() ? Display.PLAIN : line.displays().getOrDefault(column, Display.PLAIN);
    }

    /** The number that the cell shows, unrounded and without a percent sign. NaN if missing. */
    public double shown(int column) {
        String cell = line.cell(column);
        double value =
                cell.endsWith("%") ? parse(Cells.clean(cell.substring(0, cell.length() - 1)), column) : number(column);
        return Double.isNaN(value)
                ? value
                : Decimals.of(value)
                        .scaleByPowerOfTen(display(column).powerOfTen)
                        .doubleValue();
    }

    /** A number that must be there and keep a rule, which completes "must be". It may be written as a percentage. */
    public double number(int column, DoublePredicate rule, String mustBe) {
        String cell = line.cell(column);
        if (isMissing(column)) {
            error(column, "A number is required");
            return Double.NaN;
        }
        boolean percent = cell.endsWith("%");
        double value = parse(percent ? Cells.clean(cell.substring(0, cell.length() - 1)) : cell, column);
        if (Double.isNaN(value)) {
            return value;
        }
        value = percent ? Decimals.of(value).movePointLeft(2).doubleValue() : value;
        if (!rule.test(value)) {
            refuse(column, "must be " + mustBe);
        }
        return value;
    }

    /** {@link Years#NONE} after an error. */
    public int year(int column) {
        String cell = line.cell(column);
        boolean fraction = line.numbers().get(column) && cell.indexOf('.') == 1;
        int year = fraction ? Years.NONE : Years.read(cell);
        if (year == Years.NONE) {
            refuse(column, "is not a year from 1000 to 2999, nor a date with such a year");
        }
        return year;
    }

    public @Nullable Integer optionalYear(int column) {
        int year = isMissing(column) ? Years.NONE : year(column);
        return year == Years.NONE ? null : year;
    }

    /** The constant that the cell names; null after an error. */
    public <E extends Enum<E>> @Nullable E choice(int column, Class<E> type) {
        Optional<E> choice = Choices.named(type, line.cell(column));
        if (choice.isEmpty()) {
            refuse(column, "is not one of " + Choices.list(type));
        }
        return choice.orElse(null);
    }

    /** Logs an error whose sentence starts with the cell's text. */
    public void refuse(int column, String predicate) {
        error(column, FileLog.quote(cell(column)) + " " + predicate);
    }

    public void error(int column, String message) {
        wrong = true;
        table.log.error(line.number(), column == Header.ABSENT ? null : heading(column), message);
    }

    private String cell(int column) {
        return table.header().cell(line, column);
    }

    private String literal(int column) {
        String text = Cells.unescape(cell(column));
        if (text.length() > MAX_TEXT_LENGTH) {
            refuse(column, "is longer than " + MAX_TEXT_LENGTH + " characters");
            return "";
        }
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' && !Character.isWhitespace(text.charAt(i))) {
                error(column, "The cell holds a control character");
                return "";
            }
        }
        // A Mac may store an accent apart from its letter.
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private double parse(String text, int column) {
        try {
            double value =
                    line.numbers().get(column) ? Double.parseDouble(text) + 0.0 : table.numbers.read(text, column);
            if (Double.isFinite(value)) {
                return value;
            }
            refuse(column, "is too large");
        } catch (NumberFormatException e) {
            refuse(column, String.valueOf(e.getMessage()));
        }
        return Double.NaN;
    }
}
