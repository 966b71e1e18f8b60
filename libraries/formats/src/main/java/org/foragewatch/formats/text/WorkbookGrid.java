package org.foragewatch.formats.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;

/** One sheet of an .xlsx workbook. A formula gives the value that was saved with it. */
public final class WorkbookGrid implements Grid {

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.");
    private static final Pattern DATE_PARTS = Pattern.compile("(?i)yy|dd|d[/.-]|[/.-]d");

    private final Path path;
    private final int index;

    private WorkbookGrid(Path path, int index) {
        this.path = path;
        this.index = index;
    }

    /** Its sheets, by name. */
    public static Map<String, Grid> sheets(Document document) {
        Map<String, Grid> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook workbook = open(document.path())) {
            workbook.getSheets()
                    .forEach(sheet -> sheets.put(sheet.getName(), new WorkbookGrid(document.path(), sheet.getIndex())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return sheets;
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        try (ReadableWorkbook workbook = open(path);
                var rows = workbook.getSheet(index).orElseThrow().openStream()) {
            for (var iterator = rows.iterator(); iterator.hasNext(); ) {
                var row = iterator.next();
                String[] cells = new String[row.getCellCount()];
                BitSet numbers = new BitSet();
                Map<Integer, Display> displays = new HashMap<>();
                for (int i = 0; i < cells.length; i++) {
                    Cell cell = row.getCell(i);
                    cells[i] = cell == null ? "" : text(cell);
                    numbers.set(i, cell != null && cell.getValue() instanceof BigDecimal && !isDate(cell));
                    Display display = cell != null && numbers.get(i) ? display(cell) : Display.PLAIN;
                    if (display != Display.PLAIN) {
                        displays.put(i, display);
                    }
                }
                Line line = new Line(row.getRowNum(), cells, numbers, displays);
                if (!line.isBlank() && !visitor.test(line)) {
                    return;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public boolean impliesDecimalPoint() {
        return false;
    }

    private static ReadableWorkbook open(Path path) throws IOException {
        // Styles tell dates from numbers, but programs that export plain values leave them out.
        try (ZipFile zip = new ZipFile(path.toFile())) {
            boolean styled = zip.stream().anyMatch(entry -> entry.getName().matches("(?i).*styles\\d*\\.xml"));
            return new ReadableWorkbook(path.toFile(), new ReadingOptions(styled, true));
        }
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            if (isDate(cell)) {
                return cell.asDate().toLocalDate().toString();
            }
            double value = number.doubleValue();
            return Double.isFinite(value) ? Decimals.text(value) : number.toString();
        }
        if (cell.getType() == CellType.ERROR) {
            return Objects.toString(cell.getRawValue(), "#ERROR");
        }
        if (cell.getValue() == null && cell.getFormula() != null) {
            return "=" + cell.getFormula();
        }
        return Cells.clean(Objects.toString(cell.getValue(), ""));
    }

    private static Display display(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = id == 9 || id == 10 ? "0%" : id == 0 ? null : cell.getDataFormatString();
        return format == null
                ? Display.PLAIN
                : Display.of(format, LITERALS.matcher(format).replaceAll(""));
    }

    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        if (id == null || id == 0) {
            return false;
        }
        String format = cell.getDataFormatString();
        boolean builtIn = (id >= 14 && id <= 17) || id == 22;
        return builtIn
                || (format != null
                        && DATE_PARTS
                                .matcher(LITERALS.matcher(format).replaceAll(""))
                                .find());
    }
}
