package org.foragewatch.formats.text;

import java.util.List;
import java.util.function.Predicate;
import org.foragewatch.formats.log.FileLog;

/** Lines that a reader has picked out of a report that is not itself a table. */
public record ListGrid(List<Line> lines) implements Grid {

    /** The table whose header is the first line. */
    public Table table(FileLog log) {
        return new Table(this, Header.candidates(this, 1).get(0), DecimalMark.POINT, log);
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        for (Line line : lines) {
            if (!visitor.test(line)) {
                return;
            }
        }
    }

    @Override
    public boolean impliesDecimalPoint() {
        return true;
    }

    @Override
    public boolean isDelimited() {
        return true;
    }
}
