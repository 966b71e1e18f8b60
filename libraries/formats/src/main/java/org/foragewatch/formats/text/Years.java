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
                    YEAR + "-(?:0[1-9]|1[0-2])",
                    DAY + "[-/.] ?" + DAY + "[-/.] ?" + YEAR + TIME,
                    "(?:" + DAY + "\\.?[- /])?" + MONTH_NAME + "[- /](?:" + DAY + ",? )?" + YEAR + TIME,
                    "([12][,. '’\u00A0\u202F]\\d{3})(?:[.,]0{1,2})?")
            .map(form -> Pattern.compile(form, Pattern.CASE_INSENSITIVE))
            .toList();

    private Years() {}

    /** The year, from 1000 to 2999, or {@link #NONE}. */
    public static int read(String text) {
        for (Pattern form : FORMS) {
            Matcher matcher = form.matcher(text);
            if (matcher.matches()) {
                String digits = matcher.group(1);
                return Integer.parseInt(digits.length() == 4 ? digits : digits.charAt(0) + digits.substring(2));
            }
        }
        return NONE;
    }
}
