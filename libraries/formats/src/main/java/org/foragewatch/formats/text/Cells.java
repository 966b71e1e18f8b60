package org.foragewatch.formats.text;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The conventions of a cell's text: outer spaces, marks for a missing value, and the apostrophe that disarms a formula. */
public final class Cells {

    private static final Set<String> MISSING = Set.of("", "NA", "N/A", "#N/A", "N.A.", "NULL");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:\\.\\d+)?");

    private Cells() {}

    public static String clean(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    public static boolean isMissing(String cell) {
        return cell.length() <= 4 && MISSING.contains(cell.toUpperCase(Locale.ROOT));
    }

    /** Whether the cell is a number with either decimal mark, or a percentage. */
    public static boolean isNumber(String cell) {
        String digits = cell.endsWith("%") ? clean(cell.substring(0, cell.length() - 1)) : cell;
        return !Double.isNaN(DecimalMark.POINT.read(digits)) || !Double.isNaN(DecimalMark.COMMA.read(digits));
    }

    /** Marks text that a spreadsheet would run, or that would be read back as a comment or as missing. */
    public static String escape(String text) {
        return needsEscape(text) ? "'" + text : text;
    }

    public static String unescape(String cell) {
        return cell.startsWith("'") && needsEscape(cell.substring(1)) ? cell.substring(1) : cell;
    }

    private static boolean needsEscape(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        String bare = text.substring(first);
        return !bare.isEmpty()
                && (isMissing(bare)
                        || ("=+-@#\t\r".indexOf(bare.charAt(0)) >= 0
                                && !NUMBER.matcher(bare).matches()));
    }

    /** Includes no-break and zero-width spaces, stray byte-order marks and the end-of-file mark of MS-DOS. */
    private static boolean isSpace(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }
}
