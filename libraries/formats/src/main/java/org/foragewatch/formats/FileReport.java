package org.foragewatch.formats;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one file, or one sheet of a workbook, was understood.
 *
 * @param format such as {@code ices-sag/summary}; {@code none} if the whole file was skipped
 * @param rows the data rows read
 * @param units as stored, after conversion
 * @param converted each change made on the way in, and each choice between columns
 */
public record FileReport(
        String file,
        String format,
        long rows,
        List<String> stocks,
        List<String> metrics,
        @Nullable Integer firstYear,
        @Nullable Integer lastYear,
        List<String> units,
        List<String> converted,
        List<String> ignoredColumns,
        List<Skipped> skipped) {

    /** Something that the file holds and the dataset will not. */
    public record Skipped(String what, String why) {}
}
