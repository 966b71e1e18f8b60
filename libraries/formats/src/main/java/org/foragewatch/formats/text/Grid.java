package org.foragewatch.formats.text;

import java.util.function.Predicate;

/** Lines of cells from delimited text, a sheet or JSON. Each scan streams them afresh. */
public interface Grid {

    /** Visits each line that is not blank, until the visitor returns false. */
    void scan(Predicate<Line> visitor);

    /** Whether {@code 1.234} is a little over one here, unless other numbers of the file say otherwise. */
    boolean impliesDecimalPoint();

    /** Whether every line spells out its cells, so that a short one has lost some. */
    default boolean isDelimited() {
        return false;
    }
}
