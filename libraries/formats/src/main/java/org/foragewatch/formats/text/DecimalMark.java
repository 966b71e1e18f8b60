package org.foragewatch.formats.text;

import java.util.regex.Pattern;

/** The two ways to write a number. Each groups digits with the other's mark, a space or an apostrophe. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;
    private final Pattern grammar;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        String grouped = "[1-9]\\d{0,2}([" + grouping + " '’\u00A0\u202F\u2009])\\d{3}(?:\\1\\d{3}){0,9}";
        String point = "[" + mark + "]";
        grammar = Pattern.compile(
                "[-+−]?(?:(?:\\d++|" + grouped + ")(?:" + point + "\\d*+)?|" + point + "\\d++)(?:[eE][-+]?\\d{1,4})?");
    }

    /** The number that the text means with this mark, or NaN. */
    public double read(String text) {
        if (!grammar.matcher(text).matches()) {
            return Double.NaN;
        }
        StringBuilder plain = new StringBuilder(text.length());
        boolean grouped = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == mark) {
                plain.append('.');
            } else if (c == '−') {
                plain.append('-');
            } else if (Character.isLetterOrDigit(c) || c == '-' || c == '+') {
                plain.append(c);
            } else {
                grouped = true;
            }
        }
        // Nobody groups the digits before an exponent, so 1.234E5 has one reading.
        boolean exponent = text.indexOf('e') >= 0 || text.indexOf('E') >= 0;
        return grouped && exponent ? Double.NaN : Double.parseDouble(plain.toString()) + 0.0;
    }
}
