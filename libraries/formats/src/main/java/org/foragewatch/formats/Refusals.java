package org.foragewatch.formats;

import java.util.List;
import java.util.Optional;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.log.UploadLog;
import org.foragewatch.formats.mapping.ColumnMap;
import org.foragewatch.formats.mapping.MapProposal;
import org.foragewatch.formats.mapping.Previews;
import org.foragewatch.formats.text.Header;

/** Says why lines of cells are no table that can be read, and what would help. */
record Refusals(HeaderSearch headers, ColumnMap map, Options options, UploadLog log) {

    /** Also logs a preview of the table. */
    BadFileException of(String file, List<HeaderSearch.Candidate> candidates) {
        Optional<HeaderSearch.Miss> near = headers.closest(candidates);
        Header header = near.map(HeaderSearch.Miss::header)
                .or(() -> HeaderSearch.likeliest(candidates))
                .orElse(null);
        if (header == null) {
            return new BadFileException("The file is empty");
        }
        Optional<String> proposal = preview(file, header);
        if (!map.isEmpty()) {
            return unmapped(header);
        }
        String mapping = proposal.map(text -> "The option map may read it: " + text)
                .orElse("The option map says which column is what, such as " + ColumnMap.EXAMPLE);
        return new BadFileException(
                header.row(),
                near.map(miss -> miss.lacking().get(0)).orElse(null),
                "No known format has this header. "
                        + near.map(miss -> miss.describe() + ". ").orElse("") + mapping);
    }

    /** For a table that lacks headings which the map names. */
    BadFileException unmapped(Header header) {
        return new BadFileException(
                header.row(),
                ColumnMap.OPTION,
                "The option map names %s, which the table lacks. Its headings are %s"
                        .formatted(
                                FileLog.some(map.lacking(header).stream()
                                        .map(FileLog::quote)
                                        .toList()),
                                FileLog.some(header.named()
                                        .mapToObj(header::name)
                                        .map(FileLog::quote)
                                        .toList())));
    }

    /** Logs how a table begins, and gives the map that was proposed for it. */
    Optional<String> preview(String file, Header header) {
        Optional<String> proposal = MapProposal.of(header, options);
        log.preview(Previews.of(file, header, proposal));
        return proposal;
    }
}
