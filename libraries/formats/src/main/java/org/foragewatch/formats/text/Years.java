package org.foragewatch.formats.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Years as people and spreadsheets write them. Only a date's year counts, so its order of day and month does not. */
public final class Years {

    /** Stands for a year that is missing or unreadable. */
    public static final int NONE = Integer.MIN_VALUE;

    private static final String YEAR = "([12]\\d{3})";
    private static final String MONTH = "(?:0?[1-9]|1[0-2])";
    private static final String DAY = "(?:0?[1-9]|[12]\\d|3[01])";
    private static final String MONTH_NAME = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?";
    private static final String TIME = "(?:(?:T|,? )\\d{1,2}:\\d{2}.*)?";
    private static final List<Pattern> FORMS = Stream.of(
                    YEAR + "(?:[.,]0+)?",
                    YEAR + "[-/.]" + MONTH + "[-/.]" + DAY + TIME,
                    YEAR + "[-/M](?:0[1-9]|1[0-2])",
                    YEAR + "(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])",
                    DAY + "[-/.] ?" + DAY + "[-/.] ?" + YEAR + TIME,
                    "(?:" + DAY + "\\.?[- /])?" + MONTH_NAME + "[- /](?:" + DAY + ",? )?" + YEAR + TIME,
                    "([12][,. '’\u00A0\u202F]\\d{3})(?:[.,]0{1,2})?")
            .map(form -> Pattern.compile(form, Pattern.CASE_INSENSITIVE))
            .toList();

    private static final Pattern SEASON = Pattern.compile(YEAR + " ?[-–/_] ?(\\d{4}|\\d{2})");

    private Years() {}

    /** The year, from 1000 to 2999, or {@link #NONE}. A season such as 2012-13 gives its first. */
    public static int read(String text) {
        if (isPlain(text)) {
            return Integer.parseInt(text, 0, 4, 10);
        }
        Matcher season = SEASON.matcher(text);
        if (season.matches()) {
            int first = Integer.parseInt(season.group(1));
            if (String.valueOf(first + 1).endsWith(season.group(2))) {
                return first;
            }
        }
        for (Pattern form : FORMS) {
            Matcher matcher = form.matcher(text);
            if (matcher.matches()) {
                String digits = matcher.group(1);
                return Integer.parseInt(digits.length() == 4 ? digits : digits.charAt(0) + digits.substring(2));
            }
        }
        return NONE;
    }

    /** A bare year or an ISO date. Most cells are, and this is quicker than the patterns. */
    private static boolean isPlain(String text) {
        boolean date = text.length() == "2000-01-01".length()
                && text.charAt(4) == '-'
                && text.charAt(7) == '-'
                && hasDigits(text, 5, 7, 1, 12)
                && hasDigits(text, 8, 10, 1, 31);
        return (date || text.length() == 4) && hasDigits(text, 0, 4, 1000, 2999);
    }

    private static boolean hasDigits(String text, int start, int end, int least, int most) {
        int number = 0;
        for (int i = start; i < end; i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
            number = 10 * number + text.charAt(i) - '0';
        }
        return number >= least && number <= most;
    }
}
