package org.foragewatch.ledger;

import java.util.List;
import org.foragewatch.science.data.Metric;
import org.jspecify.annotations.Nullable;

/**
 * Something about the data that a scientist should look at. It never alters or blocks them.
 *
 * @param check a stable name for the kind of warning, such as {@code rescaled}
 * @param stock empty if the warning is about no single stock
 * @param message a sentence that names the stock, metric and years
 */
public record DataWarning(
        String check, String stock, @Nullable Metric metric, List<Integer> years, String message) {

    /** The check that a series holds years in two units. No new revision may fail it. */
    public static final String MIXED_UNITS = "mixed-units";
}
