package org.foragewatch.formats;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.mapping.ColumnMap;
import org.foragewatch.formats.text.Grid;
import org.foragewatch.formats.text.Header;

/** Finds a table's header among its first lines, and with it the delimiter and the format. */
final class HeaderSearch {

    private static final int LINES_SEARCHED = 60;

    /** With little to go by, a table is most likely one of series. */
    private static final Comparator<Miss> CLOSEST = Comparator.comparingInt((Miss miss) -> -miss.found())
            .thenComparing(miss -> miss.found() > 1 || !miss.format().equals("native/series"))
            .thenComparingInt(miss -> miss.lacking().size());

    private final List<TableFormat> formats;
    private final Options options;
    private final ColumnMap map;

    HeaderSearch(List<TableFormat> formats, Options options, ColumnMap map) {
        this.formats = formats;
        this.options = options;
        this.map = map;
    }

    /** A line that may be a header, if its grid has the right delimiter. */
    record Candidate(Grid grid, Header header) {}

    /** A line that is the header of a format. */
    record Match(Grid grid, Header header, TableFormat format) {}

    /** The line that comes closest to being a format's header. */
    record Miss(Header header, String format, int found, List<String> lacking) {

        /** Half of a format's columns is a slip, but two of an agency's, such as a year and a catch, are chance. */
        boolean isNear() {
            return found >= (format.startsWith("native/") ? 2 : 3) && found >= lacking.size();
        }

        String describe() {
            String hint = lacking.contains("stock") || lacking.contains("metric")
                    ? ". For series, the options stock and metric can stand in for those columns"
                    : "";
            return "The closest is %s, but it lacks the column%s %s%s"
                    .formatted(format, lacking.size() == 1 ? "" : "s", String.join(", ", lacking), hint);
        }
    }

    static List<Candidate> candidates(List<Grid> grids) {
        return grids.stream()
                .flatMap(grid ->
                        Header.candidates(grid, LINES_SEARCHED).stream().map(header -> new Candidate(grid, header)))
                .toList();
    }

    /** Whatever the format: the first line that is about as wide as the widest, since a title is narrower. */
    static Optional<Header> likeliest(List<Candidate> candidates) {
        int widest = candidates.stream().mapToInt(HeaderSearch::headings).max().orElse(0);
        return candidates.stream()
                .filter(candidate -> headings(candidate) >= Math.max(Math.min(widest, 2), widest - 1))
                .map(Candidate::header)
                .findFirst();
    }

    private static int headings(Candidate candidate) {
        return (int) candidate.header().named().count();
    }

    /** The match with the most required columns, so that a title which happens to say "year" does not win. */
    Optional<Match> best(List<Candidate> candidates) {
        return best(candidates, formats);
    }

    /** The first line that has every heading which the map names. */
    Optional<Candidate> fitting(List<Candidate> candidates) {
        return candidates.stream()
                .filter(candidate ->
                        !map.isEmpty() && map.lacking(candidate.header()).isEmpty())
                .findFirst();
    }

    /** The native table that the map makes of a line that it fits. */
    Match mapped(Candidate fitting) {
        Candidate mapped = new Candidate(fitting.grid(), map.apply(fitting.header(), options));
        List<TableFormat> natives = formats.stream()
                .filter(format -> format.name().startsWith(map.namesMetrics() ? "native/years-down" : "native/"))
                .toList();
        return best(List.of(mapped), natives).orElseThrow(() -> {
            String lack = misses(List.of(mapped), natives)
                    .min(CLOSEST)
                    .map(Miss::describe)
                    .orElse("It needs a stock, a year, and a metric or a value");
            return new BadFileException(
                    mapped.header().row(), ColumnMap.OPTION, "The option map makes no whole table. " + lack);
        });
    }

    Optional<Miss> closest(List<Candidate> candidates) {
        return misses(candidates, formats).filter(Miss::isNear).min(CLOSEST);
    }

    private Optional<Match> best(List<Candidate> candidates, List<TableFormat> among) {
        Match best = null;
        int mostColumns = 0;
        for (Candidate candidate : candidates) {
            for (TableFormat format : among) {
                List<String> required = format.required(options);
                if (required.size() > mostColumns) {
                    Header header = format.interpret(candidate.header(), options);
                    if (header.lacking(required).isEmpty() && format.accepts(header, options)) {
                        best = new Match(candidate.grid(), header, format);
                        mostColumns = required.size();
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private Stream<Miss> misses(List<Candidate> candidates, List<TableFormat> among) {
        return candidates.stream()
                .flatMap(candidate -> among.stream().map(format -> miss(candidate.header(), format)))
                .filter(miss -> !miss.lacking().isEmpty());
    }

    private Miss miss(Header header, TableFormat format) {
        List<String> required = format.required(options);
        List<String> lacking = format.interpret(header, options).lacking(required);
        return new Miss(header, format.name(), required.size() - lacking.size(), lacking);
    }
}
