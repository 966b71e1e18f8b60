package org.foragewatch.formats.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.foragewatch.formats.log.BadFileException;

/** Text split at one delimiter, with the quoting of RFC 4180. */
public final class DelimitedGrid implements Grid {

    private final TextFile text;
    private final char delimiter;

    private DelimitedGrid(TextFile text, char delimiter) {
        this.text = text;
        this.delimiter = delimiter;
    }

    /** One grid for each delimiter that the text may use. Its header decides between them. */
    public static List<Grid> candidates(TextFile text) {
        return ",;\t|"
                .chars()
                .filter(delimiter -> delimiter == ',' || text.head().indexOf(delimiter) >= 0)
                .<Grid>mapToObj(delimiter -> new DelimitedGrid(text, (char) delimiter))
                .toList();
    }

    /** The text split at runs of spaces, as R and modelling programs write it. */
    public static Grid spaced(TextFile text) {
        return new DelimitedGrid(text, ' ');
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        int number = 1;
        try (BoundedReader reader = new BoundedReader(text.open());
                CSVParser parser = format.parse(reader)) {
            for (CSVRecord record : parser) {
                Line line = Line.of(number, cells(record));
                if (!line.isBlank() && !visitor.test(line)) {
                    return;
                }
                number = (int) parser.getCurrentLineNumber() + 1;
                reader.startRow();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw new BadFileException(number, null, "A quotation mark opens in this row and never closes");
            }
            throw new BadFileException(
                    number,
                    null,
                    "The row cannot be read: "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage());
        }
    }

    @Override
    public boolean impliesDecimalPoint() {
        return delimiter == ',' || delimiter == ' ';
    }

    @Override
    public boolean isDelimited() {
        return true;
    }

    private String[] cells(CSVRecord record) {
        String[] cells = record.values();
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Cells.clean(cells[i]);
        }
        return delimiter == ' '
                ? Arrays.stream(cells).filter(cell -> !cell.isEmpty()).toArray(String[]::new)
                : cells;
    }
}
