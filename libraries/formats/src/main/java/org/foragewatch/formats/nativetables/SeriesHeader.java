package org.foragewatch.formats.nativetables;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.foragewatch.formats.text.Cells;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Line;
import org.foragewatch.formats.text.Years;

/** The header of a table of series as scientists write it: with years as row names, or units in a row of their own. */
public final class SeriesHeader {

    private static final String OTHER_YEARS = "yr|years|fishing_year|calendar_year|season|breeding_season|date|time";

    /** What R and pandas put above row names that they have read and written again. */
    private static final Pattern ROW_NAMES = Pattern.compile("|X|V1|\\.\\.\\.1|Unnamed: 0|row\\.?names?");

    private static final Pattern TIMES = Pattern.compile(".*(?:year|yr|date|time|season).*");
    private static final Pattern MULTIPLE = Pattern.compile("1?(?:[, ]?000)+");
    private static final Pattern REMARK = Pattern.compile("(?i)[(\\[].*[)\\]]|ages? ?\\d.*");
    private static final int MAX_SUBHEADINGS = 2;
    private static final int LONGEST_UNIT = 40;

    /** Row names below this are more likely the numbers of rows. */
    private static final int EARLIEST_ROW_NAME = 1800;

    private SeriesHeader() {}

    /** The header with its subheadings, and with a column {@code year} if anything stands for one. */
    public static Header of(Header header) {
        Header dated = header.has("year") ? header : withYear(header);
        return dated.withSubheadings(subheadings(dated, dated.find("year")));
    }

    /** Whether the lines under a header give units, and are not data. */
    public static boolean hasUnitsRow(Header header) {
        return of(header).below().size() < header.below().size();
    }

    private static Header withYear(Header header) {
        int other = header.find(OTHER_YEARS);
        if (other != Header.ABSENT) {
            return header.hasYearsBelow(other) ? header.assigning("year", List.of(other)) : header;
        }
        List<String> first = header.cellsBelow(0);
        boolean years =
                first.stream().skip(subheadings(header, 0)).allMatch(cell -> Years.read(cell) >= EARLIEST_ROW_NAME);
        if (!years
                || !header.hasYearsBelow(0)
                || header.isAssigned(0)
                || header.named()
                        .anyMatch(column ->
                                TIMES.matcher(Header.key(header.name(column))).matches())) {
            return header;
        }
        if (ROW_NAMES.matcher(header.name(0)).matches()) {
            return header.assigning("year", List.of(0));
        }
        boolean oneShort = header.named().noneMatch(header::isAssigned)
                && header.named()
                        .allMatch(column ->
                                MetricHeading.mentionedIn(header.name(column)).isPresent()
                                        || MetricHeading.isBound(header.name(column)))
                && header.below().stream().allMatch(line -> line.cells().length == header.width() + 1);
        return oneShort ? header.shifted().assigning("year", List.of(0)) : header;
    }

    /** How many lines come before the first year, if they are all words and one of them has a unit or an age. */
    private static int subheadings(Header header, int year) {
        List<Line> lines = header.below().stream()
                .limit(MAX_SUBHEADINGS + 1L)
                .takeWhile(line -> Years.read(line.cell(year)) == Years.NONE)
                .toList();
        List<String> cells =
                lines.stream().flatMap(line -> Arrays.stream(line.cells())).toList();
        boolean labelled = lines.stream()
                .anyMatch(line -> line.cell(0).startsWith("#")
                        || MetricHeading.of(line.cell(header.find("metric"))).isPresent());
        boolean units = year != Header.ABSENT
                && !labelled
                && lines.size() <= MAX_SUBHEADINGS
                && cells.stream()
                        .noneMatch(cell ->
                                Cells.isNumber(cell) && !MULTIPLE.matcher(cell).matches())
                && cells.stream()
                        .anyMatch(cell -> !Cells.isNumber(cell)
                                && !Cells.isMissing(cell)
                                && cell.length() <= LONGEST_UNIT
                                && (HeadingText.isUnit(cell)
                                        || REMARK.matcher(cell).matches()));
        return units ? lines.size() : 0;
    }
}
