package org.foragewatch.formats.text;

/** How a cell shows its number. A heading's unit is about what the author saw, which may not be what the file holds. */
public enum Display {
    PLAIN(0),
    /** A fraction shown a hundred times larger. */
    PERCENT(2),
    /** The number itself, with a percent sign after it. */
    PERCENT_SIGN(0),
    THOUSANDS(-3),
    MILLIONS(-6),
    BILLIONS(-9);

    final int powerOfTen;

    Display(int powerOfTen) {
        this.powerOfTen = powerOfTen;
    }

    public boolean isPercent() {
        return this == PERCENT || this == PERCENT_SIGN;
    }

    /**
     * By a spreadsheet's number format, in which each comma after the last digit divides by a thousand.
     *
     * @param code the format without its quoted and escaped text
     */
    static Display of(String format, String code) {
        if (format.indexOf('%') >= 0) {
            return code.indexOf('%') >= 0 ? PERCENT : PERCENT_SIGN;
        }
        String positive = code.split(";", 2)[0];
        String afterDigits = positive.substring(Math.max(positive.lastIndexOf('0'), positive.lastIndexOf('#')) + 1);
        if (afterDigits.length() == positive.length() || !afterDigits.startsWith(",")) {
            return PLAIN;
        }
        return afterDigits.startsWith(",,,") ? BILLIONS : afterDigits.startsWith(",,") ? MILLIONS : THOUSANDS;
    }
}
