package org.foragewatch.formats.intake;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.foragewatch.formats.UploadOption;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.text.Cells;
import org.foragewatch.formats.text.Choices;
import org.foragewatch.formats.text.DecimalMark;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Years;
import org.foragewatch.ledger.Upload;
import org.foragewatch.science.data.Metric;
import org.jspecify.annotations.Nullable;

/** The options of one upload, checked. Text that was not given is empty. */
public final class Options {

    public static final List<UploadOption> DESCRIPTIONS = List.of(
            new UploadOption(
                    "format",
                    "Read the files as this format or family only, such as jabba. By default their content decides."),
            new UploadOption(
                    "mode", "replace (the default) swaps each series whole; append adds or overwrites single years."),
            new UploadOption("stock", "The stock's id, for a file that names none."),
            new UploadOption("metric", "The metric, for a file that names none: " + Choices.list(Metric.class) + "."),
            new UploadOption("unit", "The unit of values whose file states none, such as t, kg or thousands."),
            new UploadOption(
                    "assessment_year",
                    "The year of an undated assessment, or the one to take from a file that holds several."),
            new UploadOption(
                    "column",
                    "The column, index, fleet or variable to read where a file holds several; for boundaries, the attribute that names them."),
            new UploadOption(
                    "decimal", "point or comma: the decimal mark, where a number such as 1,234 has two readings."),
            new UploadOption(
                    "encoding", "The encoding of text that is not UTF-8, UTF-16 or Windows-1252, such as ISO-8859-2."),
            new UploadOption(
                    "map",
                    "Which column is what, for any table, such as stock=Site+Species;year=Date;abundance=Count;unit=Unit."),
            new UploadOption(
                    "combine", "sum or mean: makes one value of several rows for the same stock, metric and year."),
            new UploadOption("region", "The region, for a diet table that names none."));

    private final Map<String, String> given;
    private final Upload.Mode mode;
    private final boolean unitIsAmount;
    private final @Nullable Metric metric;
    private final @Nullable DecimalMark decimal;
    private final @Nullable Integer assessmentYear;
    private final @Nullable Charset encoding;
    private final @Nullable Combination combine;

    public Options(Map<String, String> given, FileLog log) {
        this.given = new TreeMap<>(given);
        List<String> names = DESCRIPTIONS.stream().map(UploadOption::name).toList();
        this.given.forEach((name, value) -> {
            if (!names.contains(name)) {
                log.error(null, name, "There is no such option. The options are " + String.join(", ", names));
            } else if (value.chars().anyMatch(Character::isISOControl)) {
                log.error(null, name, "The option " + name + " holds a control character");
            }
        });
        mode = Objects.requireNonNullElse(choice("mode", Upload.Mode.class, log), Upload.Mode.REPLACE);
        unitIsAmount = Unit.isMass(unit()) || Unit.isCount(unit());
        metric = choice("metric", Metric.class, log);
        decimal = text("decimal").equals(".")
                ? DecimalMark.POINT
                : text("decimal").equals(",") ? DecimalMark.COMMA : choice("decimal", DecimalMark.class, log);
        assessmentYear = parsed(
                "assessment_year",
                "a year",
                log,
                text -> Optional.of(Years.read(text)).filter(year -> year != Years.NONE));
        encoding = parsed("encoding", "the name of an encoding, such as windows-1252", log, Options::charset);
        combine = choice("combine", Combination.class, log);
    }

    public String format() {
        return text("format").toLowerCase(Locale.ROOT);
    }

    public Upload.Mode mode() {
        return mode;
    }

    public String stock() {
        return text("stock");
    }

    public @Nullable Metric metric() {
        return metric;
    }

    public String unit() {
        return text("unit");
    }

    /** Whether the option {@code unit} is a mass or a count. */
    boolean unitIsAmount() {
        return unitIsAmount;
    }

    public @Nullable Integer assessmentYear() {
        return assessmentYear;
    }

    public String column() {
        return text("column");
    }

    public @Nullable DecimalMark decimal() {
        return decimal;
    }

    public @Nullable Charset encoding() {
        return encoding;
    }

    public String map() {
        return text("map");
    }

    public @Nullable Combination combine() {
        return combine;
    }

    public String region() {
        return text("region");
    }

    /** For a file that names no stock. */
    public String requiredStock() {
        if (stock().isEmpty()) {
            throw new BadFileException(null, "stock", "The file names no stock: give its id in the option stock");
        }
        return stock();
    }

    /** For a file that names no metric. */
    public Metric requiredMetric() {
        if (metric == null) {
            throw new BadFileException(
                    null,
                    "metric",
                    "The file does not say what it measures: set the option metric to one of "
                            + Choices.list(Metric.class));
        }
        return metric;
    }

    /** The column that the user named, or the only one there is. */
    public int pick(Header header, List<Integer> columns) {
        List<Integer> named = columns.stream()
                .filter(column ->
                        column().isEmpty() || Header.key(header.name(column)).equals(Header.key(column())))
                .toList();
        if (named.size() != 1) {
            throw new BadFileException(
                    header.row(),
                    "column",
                    "Set the option column to one of "
                            + FileLog.some(columns.stream().map(header::name).toList())
                            + ", or say which column is what with the option map");
        }
        return named.get(0);
    }

    private String text(String name) {
        return Cells.clean(given.getOrDefault(name, ""));
    }

    private <E extends Enum<E>> @Nullable E choice(String name, Class<E> type, FileLog log) {
        return parsed(name, "one of " + Choices.list(type), log, text -> Choices.named(type, text));
    }

    private <T> @Nullable T parsed(String name, String mustBe, FileLog log, Function<String, Optional<T>> parser) {
        Optional<T> value = parser.apply(text(name));
        if (value.isEmpty() && !text(name).isEmpty()) {
            log.error(
                    null, name, "The option %s must be %s, not %s".formatted(name, mustBe, FileLog.quote(text(name))));
        }
        return value.orElse(null);
    }

    private static Optional<Charset> charset(String name) {
        return name.matches("[A-Za-z0-9][\\w.:+-]*") && Charset.isSupported(name)
                ? Optional.of(Charset.forName(name))
                : Optional.empty();
    }
}
