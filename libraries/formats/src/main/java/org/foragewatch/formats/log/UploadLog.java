package org.foragewatch.formats.log;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.foragewatch.formats.FileReport;
import org.foragewatch.formats.InputError;
import org.foragewatch.formats.RejectedUploadException;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.ledger.TablePreview;

/** The errors, warnings and file reports of one upload. */
public final class UploadLog {

    public static final String INCOMPLETE_YEAR = "incomplete-year";

    private static final int MAX_ERRORS = 100;
    private static final int MAX_PREVIEWS = 10;

    private final Set<InputError> errors = new LinkedHashSet<>();
    private final Set<DataWarning> warnings = new LinkedHashSet<>();
    private final List<FileLog> files = new ArrayList<>();
    private final List<TablePreview> previews = new ArrayList<>();

    /** Starts the report on a file. */
    public FileLog file(String name) {
        FileLog file = unlisted(name);
        files.add(file);
        return file;
    }

    /** A place for errors under a file's name, which adds no report. */
    public FileLog unlisted(String name) {
        return new FileLog(name, this);
    }

    public List<FileReport> reports() {
        return files.stream().map(FileLog::report).toList();
    }

    public List<DataWarning> warnings() {
        return List.copyOf(warnings);
    }

    public void preview(TablePreview preview) {
        previews.add(preview);
    }

    /** How the first few tables begin. */
    public List<TablePreview> previews() {
        return previews.stream().limit(MAX_PREVIEWS).toList();
    }

    /** Whether a sound file is known to have nothing to store yet, as a temperature grid of part of a year has. */
    public boolean mayBeEmpty() {
        return warnings.stream().anyMatch(warning -> warning.check().equals(INCOMPLETE_YEAR));
    }

    public void rejectIfWrong() {
        if (!errors.isEmpty()) {
            throw rejection(false);
        }
    }

    /** Refuses an upload from which nothing would be stored, with the reasons for what was skipped. */
    public void rejectAsEmpty(String firstFile) {
        for (FileReport report : reports()) {
            String reasons = report.skipped().stream()
                    .map(skipped -> ". Skipped " + skipped.what() + ": " + skipped.why())
                    .collect(Collectors.joining());
            error(new InputError(report.file(), null, null, "The file holds nothing to store" + reasons));
        }
        if (files.isEmpty()) {
            error(new InputError(firstFile, null, null, "The upload holds no file"));
        }
        rejectIfWrong();
    }

    private RejectedUploadException rejection(boolean truncated) {
        Set<String> wrong = errors.stream().map(InputError::file).collect(Collectors.toSet());
        return new RejectedUploadException(
                List.copyOf(errors),
                truncated,
                previews.stream()
                        .filter(preview -> wrong.contains(preview.file()))
                        .limit(MAX_PREVIEWS)
                        .toList());
    }

    void error(InputError error) {
        if (errors.size() == MAX_ERRORS && !errors.contains(error)) {
            throw rejection(true);
        }
        errors.add(error);
    }

    void warn(DataWarning warning) {
        warnings.add(warning);
    }
}
