package org.foragewatch.formats;

import java.time.Clock;
import java.time.Year;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.foragewatch.formats.intake.Collector;
import org.foragewatch.formats.intake.Format;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.log.UploadLog;
import org.foragewatch.formats.mapping.ColumnMap;
import org.foragewatch.ledger.Upload;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Tables;

/** Reads the files of one upload, each recognised by its content, into native tables. Safe to share between threads. */
public final class UploadReader {

    public static final List<UploadOption> OPTIONS = Options.DESCRIPTIONS;

    private final Limits limits;
    private final Clock clock;

    public UploadReader(Limits limits) {
        this(limits, Clock.systemUTC());
    }

    /** @param clock tells which years lie in the future. The warnings are stored, so no later fold depends on it */
    public UploadReader(Limits limits, Clock clock) {
        this.clock = clock;
        this.limits = limits;
    }

    /**
     * Reads every file, or none.
     *
     * @param options by the names in {@link #OPTIONS}
     * @param held the dataset before this upload, for files that only have a meaning beside it
     * @throws RejectedUploadException if any file or option is wrong
     * @throws LimitExceededException as soon as a limit is passed
     */
    public Reading read(List<UploadedFile> files, Map<String, String> options, Dataset held) {
        String firstFile = files.isEmpty() ? "" : files.get(0).name();
        UploadLog log = new UploadLog();
        Options parsed = new Options(options, log.unlisted(firstFile));
        Formats formats = new Formats(parsed.format(), log.unlisted(firstFile));
        ColumnMap map = new ColumnMap(parsed, log.unlisted(firstFile));
        log.rejectIfWrong();

        Collector collector = new Collector(parsed, held, limits, Year.now(clock));
        Recogniser recogniser = new Recogniser(formats, parsed, map, log);
        try (Unpacker unpacker = new Unpacker(limits, log)) {
            List<Part> parts = recogniser.parts(unpacker.unpack(files));
            parts.stream()
                    .sorted(Comparator.comparingInt(part -> formats.rank(part.format())))
                    .collect(Collectors.groupingBy(Part::format, LinkedHashMap::new, Collectors.toList()))
                    .forEach((format, ofFormat) -> {
                        ofFormat.forEach(part -> part.read(collector));
                        format.afterItsFiles();
                    });
        }
        formats.of(Format.class).forEach(Format::finish);
        Upload upload = collector.upload();
        log.rejectIfWrong();
        if (upload.settings() == null && upload.tables().equals(Tables.EMPTY) && !log.mayBeEmpty()) {
            log.rejectAsEmpty(firstFile);
        }
        recogniser.unread().forEach(UnreadColumns::warn);
        return new Reading(upload, log.reports(), log.warnings(), log.previews());
    }
}
