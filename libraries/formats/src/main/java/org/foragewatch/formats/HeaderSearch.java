package org.foragewatch.formats;

import java.util.List;
import java.util.Optional;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.text.Grid;
import org.foragewatch.formats.text.Header;
import org.jspecify.annotations.Nullable;

/** Finds a table's header among its first lines, and with it the delimiter and the format. */
final class HeaderSearch {

    private static final int LINES_SEARCHED = 60;

    private final List<TableFormat> formats;
    private final Options options;

    HeaderSearch(List<TableFormat> formats, Options options) {
        this.formats = formats;
        this.options = options;
    }

    /** A line that is the header of a format. */
    record Match(Grid grid, Header header, TableFormat format) {}

    /** The line that comes closest to being a header. */
    record Miss(@Nullable Integer row, String format, int found, List<String> lacking) {

        boolean isNear() {
            return found >= 2 && found >= lacking.size();
        }

        BadFileException refusal() {
            if (row == null) {
                return new BadFileException("The file is empty");
            }
            if (lacking.isEmpty()) {
                return new BadFileException(row, null, "The file is in no format that could be read here");
            }
            String hint = lacking.contains("stock") || lacking.contains("metric")
                    ? ". For series, the options stock and metric can stand in for those columns"
                    : "";
            return new BadFileException(
                    row,
                    lacking.get(0),
                    "No known format has this header. The closest is %s, but it lacks the column%s %s%s"
                            .formatted(format, lacking.size() == 1 ? "" : "s", String.join(", ", lacking), hint));
        }
    }

    /** The match with the most required columns, so that a title which happens to say "year" does not win. */
    Optional<Match> best(List<Grid> grids) {
        Match best = null;
        int mostColumns = 0;
        for (Grid grid : grids) {
            for (Header header : Header.candidates(grid, LINES_SEARCHED)) {
                for (TableFormat format : formats) {
                    List<String> required = format.required(options);
                    if (required.size() > mostColumns
                            && header.lacking(required).isEmpty()
                            && format.accepts(header, options)) {
                        best = new Match(grid, header, format);
                        mostColumns = required.size();
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    Miss closest(List<Grid> grids) {
        Miss closest = new Miss(null, "", -1, List.of());
        for (Grid grid : grids) {
            for (Header header : Header.candidates(grid, LINES_SEARCHED)) {
                if (closest.row() == null) {
                    closest = new Miss(header.row(), "", -1, List.of());
                }
                closest = closer(closest, header);
            }
        }
        if (closest.row() == null) {
            // A header may be out of sight behind a broken quote, which only a full read reports.
            grids.get(0).scan(line -> false);
        }
        return closest;
    }

    private Miss closer(Miss miss, Header header) {
        Miss closest = miss;
        for (TableFormat format : formats) {
            List<String> required = format.required(options);
            List<String> lacking = header.lacking(required);
            int found = required.size() - lacking.size();
            boolean closer = found > closest.found()
                    || (found > 1
                            && found == closest.found()
                            && lacking.size() < closest.lacking().size());
            if (closer && !lacking.isEmpty()) {
                closest = new Miss(header.row(), format.name(), found, lacking);
            }
        }
        return closest;
    }
}
