package org.foragewatch.formats;

import java.util.List;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.nativetables.MetricHeading;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Table;

/** The columns of numbers that look like a metric and that a table's reader left alone. */
record UnreadColumns(FileLog file, String format, Table table) {

    /** Call it once the upload's series are settled. */
    void warn() {
        Header header = table.header();
        List<String> unread = header.named()
                .filter(column -> !table.isUsed(column) && header.hasNumbersBelow(column))
                .mapToObj(header::fullName)
                .filter(this::isMissed)
                .toList();
        if (!unread.isEmpty()) {
            file.warn(
                    "column-not-read",
                    "",
                    null,
                    List.of(),
                    "%s has numbers that look like a metric and were not read: %s. The option map says which column is what."
                            .formatted(file.name(), FileLog.some(unread)));
        }
    }

    /** An agency's layout has many columns that its reader knowingly leaves, so there only a whole metric is missed. */
    private boolean isMissed(String heading) {
        if (format.startsWith("native/") || format.startsWith("jabba/") || format.startsWith("spict/")) {
            return MetricHeading.mentionedIn(heading)
                    .filter(metric -> !(MetricHeading.isBound(heading) && file.gave(metric)))
                    .isPresent();
        }
        return MetricHeading.of(heading)
                .filter(named -> !file.gave(named.metric()))
                .isPresent();
    }
}
