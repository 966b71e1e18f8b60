package org.foragewatch.ledger;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a table of an upload begins, to help its user say which column is what. It is never stored in the log.
 *
 * @param rows the first few, as text
 * @param map a value for the upload option {@code map}, if the headings make one plain
 */
public record TablePreview(
        String file,
        List<String> headings,
        List<List<String>> rows,
        @Nullable String map) {}
