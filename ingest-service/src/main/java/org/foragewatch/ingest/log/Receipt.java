package org.foragewatch.ingest.log;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.foragewatch.formats.FileReport;
import org.foragewatch.ledger.Change;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.ledger.RevisionSummary;
import org.foragewatch.ledger.SettingChange;
import org.foragewatch.ledger.TablePreview;

/**
 * The reply to an upload or a retraction.
 *
 * @param changed whether it made a revision, or in a dry run would make one
 * @param previews in a dry run, how the tables begin
 */
public record Receipt(
        String dataset,
        long revision,
        boolean changed,
        boolean dryRun,
        long seriesChanged,
        List<Change> changes,
        List<DataWarning> warnings,
        List<FileReport> files,
        List<SettingChange> settingsChanged,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<TablePreview> previews) {

    static Receipt of(
            String dataset,
            long revision,
            boolean changed,
            boolean dryRun,
            RevisionSummary summary,
            List<FileReport> files) {
        return new Receipt(
                dataset,
                revision,
                changed,
                dryRun,
                summary.seriesChanged(),
                summary.changes(),
                summary.warnings(),
                files,
                summary.settingsChanged(),
                List.of());
    }

    Receipt showing(List<TablePreview> tables) {
        return new Receipt(
                dataset, revision, changed, dryRun, seriesChanged, changes, warnings, files, settingsChanged, tables);
    }

    public Response toResponse() {
        return Response.status(changed && !dryRun ? Response.Status.CREATED : Response.Status.OK)
                .entity(this)
                .type(MediaType.APPLICATION_JSON_TYPE)
                .build();
    }
}
