package org.foragewatch.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.foragewatch.formats.intake.DocumentFormat;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.log.UploadLog;
import org.foragewatch.formats.nativetables.SettingsFile;
import org.foragewatch.formats.text.DelimitedGrid;
import org.foragewatch.formats.text.Document;
import org.foragewatch.formats.text.Grid;
import org.foragewatch.formats.text.JsonFile;
import org.foragewatch.formats.text.Table;
import org.foragewatch.formats.text.TextFile;
import org.foragewatch.formats.text.WorkbookGrid;

/** Decides from its content what each file is. */
final class Recogniser {

    private final Formats formats;
    private final Options options;
    private final UploadLog log;
    private final HeaderSearch headers;
    private final List<Part> parts = new ArrayList<>();

    Recogniser(Formats formats, Options options, UploadLog log) {
        this.formats = formats;
        this.options = options;
        this.log = log;
        this.headers = new HeaderSearch(formats.of(TableFormat.class), options);
    }

    List<Part> parts(List<UploadedFile> files) {
        for (UploadedFile file : files) {
            log.unlisted(file.name()).attempt(() -> recognise(new Document(file, files, options.encoding())));
        }
        return parts;
    }

    private void recognise(Document document) {
        for (DocumentFormat format : formats.of(DocumentFormat.class)) {
            if (format.recognises(document)) {
                parts.add(new Part(format, log.file(document.name()), intake -> format.read(document, intake)));
                return;
            }
        }
        if (document.isZip()) {
            recogniseSheets(document, WorkbookGrid.sheets(document));
        } else if (document.isJson()) {
            recogniseJson(document);
        } else {
            recogniseText(document);
        }
    }

    private void recogniseText(Document document) {
        TextFile text = document.text();
        List<Grid> delimited = DelimitedGrid.candidates(text);
        HeaderSearch.Match match = headers.best(delimited)
                .or(() -> headers.best(List.of(DelimitedGrid.spaced(text))))
                .orElseThrow(() -> headers.closest(delimited).refusal());
        FileLog file = log.file(document.name());
        text.conversion().ifPresent(file::converted);
        add(match, file);
    }

    private void recogniseJson(Document document) {
        JsonFile json = document.json();
        Map<String, Grid> tables = json.tables();
        if (tables.isEmpty()) {
            throw new BadFileException("The JSON holds no table: a list of objects, one for each row");
        }
        recogniseSheets(document, tables);
        if (json.hasObject(SettingsFile.MEMBER)) {
            formats.of(SettingsFile.class)
                    .forEach(format -> parts.add(new Part(
                            format,
                            log.file(document.name() + " [settings]"),
                            intake -> format.readMember(json, intake))));
        }
    }

    /** Beside a table, a sheet of notes is skipped. One that is nearly a table is an error, lest data go missing. */
    private void recogniseSheets(Document document, Map<String, Grid> sheets) {
        Map<String, HeaderSearch.Miss> misses = new LinkedHashMap<>();
        sheets.forEach((sheet, grid) -> {
            String name = sheets.size() == 1 ? document.name() : document.name() + " [" + sheet + "]";
            headers.best(List.of(grid))
                    .ifPresentOrElse(
                            match -> add(match, log.file(name)),
                            () -> misses.put(name, headers.closest(List.of(grid))));
        });
        misses.forEach((name, miss) -> {
            if (miss.isNear() || misses.size() == sheets.size()) {
                log.unlisted(name).error(miss.refusal());
            } else {
                log.file(name).skipped("the whole sheet", "it holds no table of a known format");
            }
        });
    }

    private void add(HeaderSearch.Match match, FileLog file) {
        parts.add(new Part(match.format(), file, intake -> {
            Table table = new Table(match.grid(), match.header(), options.decimal(), file);
            match.format().read(table, intake);
            file.ignored(table.unusedColumns());
        }));
    }
}
