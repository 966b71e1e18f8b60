package org.foragewatch.formats;

import java.util.List;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.ledger.TablePreview;
import org.foragewatch.ledger.Upload;

/** What an upload holds, how each of its files was understood, and what a scientist should check. */
public record Reading(Upload upload, List<FileReport> files, List<DataWarning> warnings, List<TablePreview> previews) {

    public Reading(Upload upload, List<FileReport> files, List<DataWarning> warnings) {
        this(upload, files, warnings, List.of());
    }
}
