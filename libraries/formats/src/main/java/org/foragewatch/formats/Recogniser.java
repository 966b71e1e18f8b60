package org.foragewatch.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.foragewatch.formats.intake.DocumentFormat;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.log.UploadLog;
import org.foragewatch.formats.mapping.ColumnMap;
import org.foragewatch.formats.mapping.Previews;
import org.foragewatch.formats.nativetables.SettingsFile;
import org.foragewatch.formats.text.DelimitedGrid;
import org.foragewatch.formats.text.Document;
import org.foragewatch.formats.text.Grid;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.JsonFile;
import org.foragewatch.formats.text.Table;
import org.foragewatch.formats.text.TextFile;
import org.foragewatch.formats.text.WorkbookGrid;

/** Decides from its content what each file is. */
final class Recogniser {

    private final Formats formats;
    private final Options options;
    private final ColumnMap map;
    private final UploadLog log;
    private final HeaderSearch headers;
    private final Refusals refusals;
    private final List<Part> parts = new ArrayList<>();
    private final List<UnreadColumns> unread = new ArrayList<>();
    private final Map<String, Header> unmapped = new LinkedHashMap<>();
    private boolean mapFits;

    Recogniser(Formats formats, Options options, ColumnMap map, UploadLog log) {
        this.formats = formats;
        this.options = options;
        this.map = map;
        this.log = log;
        this.headers = new HeaderSearch(formats.of(TableFormat.class), options, map);
        this.refusals = new Refusals(headers, map, options, log);
    }

    List<Part> parts(List<UploadedFile> files) {
        ModelRun run = new ModelRun(files);
        for (UploadedFile file : files) {
            log.unlisted(file.name()).attempt(() -> recognise(new Document(file, files, options.encoding()), run));
        }
        run.settle(parts, log);
        // Beside a table that the map fits, the others are read as they are.
        if (!map.isEmpty() && !mapFits) {
            unmapped.forEach((file, header) -> log.unlisted(file).error(refusals.unmapped(header)));
            parts.removeIf(part -> unmapped.containsKey(part.log().name()));
        }
        return parts;
    }

    /** What each table that was read has left. */
    List<UnreadColumns> unread() {
        return unread;
    }

    private void recognise(Document document, ModelRun run) {
        try {
            for (DocumentFormat format : formats.of(DocumentFormat.class)) {
                if (format.recognises(document)) {
                    parts.add(new Part(format, log.file(document.name()), intake -> format.read(document, intake)));
                    return;
                }
            }
            if (run.isClutter(document.name())) {
                throw new BadFileException(
                        "This is none of the reports of Stock Synthesis: upload Report.sso or ss_summary.sso");
            } else if (document.isZip()) {
                recogniseSheets(document, WorkbookGrid.sheets(document));
            } else if (document.isJson()) {
                recogniseJson(document);
            } else {
                recogniseText(document, run);
            }
        } catch (BadFileException fault) {
            run.setAside(document.name(), ForeignFiles.refusal(document).orElse(fault));
        }
    }

    private void recogniseText(Document document, ModelRun run) {
        TextFile text = document.text();
        List<Grid> grids = DelimitedGrid.candidates(text);
        List<HeaderSearch.Candidate> delimited = HeaderSearch.candidates(grids);
        List<HeaderSearch.Candidate> spaced = HeaderSearch.candidates(List.of(DelimitedGrid.spaced(text)));
        HeaderSearch.Match match =
                match(document.name(), List.of(delimited, spaced)).orElse(null);
        if (match != null && !(run.isLikely() && isByAge(match.header()))) {
            FileLog file = log.file(document.name());
            text.conversion().ifPresent(file::converted);
            add(match, file);
            return;
        }
        Optional<BadFileException> foreign = ForeignFiles.refusal(document);
        if (foreign.isPresent()) {
            throw foreign.get();
        }
        if (document.name().matches("(?i).*\\.(?:geo|nd)?jsonl?")
                || document.head().startsWith("[")) {
            document.json();
        }
        if (delimited.isEmpty()) {
            // A header may be out of sight behind a broken quote, which only a full read reports.
            grids.get(0).scan(line -> false);
        }
        boolean undivided =
                delimited.stream().allMatch(candidate -> candidate.header().width() == 1);
        BadFileException refusal = refusals.of(document.name(), undivided ? spaced : delimited);
        // A CSV file that is nearly a known table is an error even in a model's run.
        if (headers.closest(delimited).isEmpty() || !document.name().matches("(?i).*\\.[ct]sv")) {
            throw refusal;
        }
        log.unlisted(document.name()).error(refusal);
    }

    /** A model's numbers or mortalities at age, which would pass for a table of indices. */
    private boolean isByAge(Header header) {
        return header.width() > 2
                && map.isEmpty()
                && header.named()
                        .filter(column -> column > 0)
                        .allMatch(column -> header.name(column).matches("(?i)(?:x|a|age.?)?\\d{1,2}\\+?"));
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
        Map<String, List<HeaderSearch.Candidate>> misses = new LinkedHashMap<>();
        sheets.forEach((sheet, grid) -> {
            String name = sheets.size() == 1 ? document.name() : document.name() + " [" + sheet + "]";
            List<HeaderSearch.Candidate> candidates = HeaderSearch.candidates(List.of(grid));
            if (candidates.isEmpty()) {
                grid.scan(line -> false);
            }
            log.unlisted(name)
                    .attempt(() -> match(name, List.of(candidates))
                            .ifPresentOrElse(match -> add(match, log.file(name)), () -> misses.put(name, candidates)));
        });
        misses.forEach((name, candidates) -> {
            if (misses.size() == sheets.size() || headers.closest(candidates).isPresent()) {
                log.unlisted(name).error(refusals.of(name, candidates));
            } else {
                FileLog file = log.file(name);
                file.skipped("the whole sheet", "it holds no table of a known format");
                HeaderSearch.likeliest(candidates)
                        .ifPresent(header -> unread.add(new UnreadColumns(
                                file, "native/none", new Table(candidates.get(0).grid(), header, null, file))));
            }
        });
    }

    /** By the map if it fits, else by the headings. Each way of splitting the lines is tried in turn. */
    private Optional<HeaderSearch.Match> match(String file, List<List<HeaderSearch.Candidate>> splits) {
        for (List<HeaderSearch.Candidate> candidates : splits) {
            Optional<Header> fitting = headers.fitting(candidates).map(HeaderSearch.Candidate::header);
            if (fitting.isPresent()) {
                mapFits = true;
                log.preview(Previews.of(file, fitting.get(), Optional.empty()));
                return headers.fitting(candidates).map(headers::mapped);
            }
        }
        Optional<HeaderSearch.Match> match = splits.stream()
                .flatMap(candidates -> headers.best(candidates).stream())
                .findFirst();
        match.ifPresent(found -> {
            unmapped.put(file, found.header());
            if (found.format().name().matches("(?:native|jabba)/.*")) {
                refusals.preview(file, found.header());
            } else {
                log.preview(Previews.of(file, found.header(), Optional.empty()));
            }
        });
        return match;
    }

    private void add(HeaderSearch.Match match, FileLog file) {
        parts.add(new Part(match.format(), file, intake -> {
            Table table = new Table(match.grid(), match.header(), options.decimal(), file);
            match.format().read(table, intake);
            if (!unmapped.containsKey(file.name())) {
                map.requireUsed(table, match.format().name());
            } else if (!map.isEmpty()) {
                file.converted("read without the option map, whose headings it lacks");
            }
            file.ignored(table.unusedColumns());
            unread.add(new UnreadColumns(file, match.format().name(), table));
        }));
    }
}
