package org.foragewatch.formats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.log.UploadLog;

/** The folder of a model's run, whose estimates lie among inputs, parameters and logs that are no concern of a dataset. */
final class ModelRun {

    private static final Pattern MODEL_FILE = Pattern.compile(
            "(?i).*\\.(?:sso|ss|ss_new|par|cor|std|rep|bar|eva|tpl|cpp|ctl|cfg|dat|rdat|rdata|rda|rds|bib)");
    private static final Pattern SYNTHESIS_OUTPUT = Pattern.compile("(?i).*\\.sso");
    private static final Pattern TABLE_OR_MAP = Pattern.compile(
            "(?i).*\\.(?:csv|tsv|xlsx?|ods|json|geojson|ndjson|jsonl|xml|nc|nc4|shp|shx|dbf|prj|cpg|gz|zip)|.*report.*\\.sso|.*summary.*\\.sso");
    private static final Pattern ESTIMATES =
            Pattern.compile("(?:stock-synthesis|jabba|spict|flr)/.*|native/years-down");
    private static final String WHY = "it is another file of the model's run";

    private final boolean likely;
    private final Set<String> synthesisFolders;
    private final Map<String, BadFileException> unread = new LinkedHashMap<>();

    ModelRun(List<UploadedFile> files) {
        likely = files.size() > 1 && !folders(files, MODEL_FILE).isEmpty();
        synthesisFolders = files.size() > 1 ? folders(files, SYNTHESIS_OUTPUT) : Set.of();
    }

    /** Whether the upload has a model's own files. */
    boolean isLikely() {
        return likely;
    }

    /** Stock Synthesis writes dozens of text files, parts of which would pass for tables. */
    boolean isClutter(String file) {
        return synthesisFolders.contains(folder(file))
                && !TABLE_OR_MAP.matcher(file).matches();
    }

    /** Keeps a refusal until it is known whether any file holds the run's estimates. */
    void setAside(String file, BadFileException refusal) {
        unread.put(file, refusal);
    }

    /** Skips what was set aside if the estimates are among the parts, and otherwise refuses it. */
    void settle(List<Part> parts, UploadLog log) {
        boolean estimated = isLikely()
                && parts.stream()
                        .anyMatch(
                                part -> ESTIMATES.matcher(part.format().name()).matches());
        unread.forEach((name, refusal) -> {
            if (!estimated) {
                log.unlisted(name).error(refusal);
                return;
            }
            FileLog file = log.file(name);
            file.skipped("the whole file", WHY);
            if (name.matches("(?i).*\\.(?:csv|tsv|xlsx?|ods|json)")) {
                file.warn(
                        "file-not-read",
                        "",
                        null,
                        List.of(),
                        name + " was skipped with the other files of the model's run. Uploading it alone tells why.");
            }
        });
    }

    private static Set<String> folders(List<UploadedFile> files, Pattern names) {
        return files.stream()
                .map(UploadedFile::name)
                .filter(names.asMatchPredicate())
                .map(ModelRun::folder)
                .collect(Collectors.toSet());
    }

    private static String folder(String file) {
        return file.substring(0, Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    }
}
