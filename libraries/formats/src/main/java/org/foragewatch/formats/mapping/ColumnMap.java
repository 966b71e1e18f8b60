package org.foragewatch.formats.mapping;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.nativetables.NativeFormats;
import org.foragewatch.formats.text.Cells;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Table;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Stock;

/** The option {@code map}: for each native column or metric, the headings that hold it. */
public final class ColumnMap {

    public static final String OPTION = "map";
    public static final String EXAMPLE = "stock=Site+Species;year=Date;abundance=Count";

    private static final List<String> METRICS =
            Arrays.stream(Metric.values()).map(Metric::label).toList();
    private static final List<String> SERIES_COLUMNS =
            List.of("stock", "year", "metric", "value", "unit", "assessment_year");
    private static final List<String> TARGETS = Stream.of(
                    SERIES_COLUMNS,
                    METRICS,
                    NativeFormats.STOCK_COLUMNS,
                    List.of("predator", "prey", "role", "proportion", "basis"),
                    List.of("l_inf_cm", "k", "t0", "m", "weight_a", "weight_b", "age", "maturity", "selectivity"),
                    List.of("predator_name", "min_length_cm", "max_length_cm", "reference_point"))
            .flatMap(List::stream)
            .toList();
    private static final List<String> NAMES =
            List.of("stock", "predator", "prey", "predator_name", "region", "name", "reference");
    private static final Pattern POSITION = Pattern.compile("#([1-9]\\d{0,3})");

    private final Map<String, String> sources = new LinkedHashMap<>();

    /** Parses the option, and logs what is wrong with it whatever the table. */
    public ColumnMap(Options options, FileLog log) {
        for (String entry : options.map().split(";", -1)) {
            if (!entry.isBlank()) {
                add(entry).ifPresent(fault -> log.error(null, OPTION, fault));
            }
        }
        if (namesMetrics() && (sources.containsKey("value") || sources.containsKey("metric"))) {
            log.error(
                    null,
                    OPTION,
                    "The option map gives metrics their own columns, so it cannot also set metric or value");
        }
    }

    private Optional<String> add(String entry) {
        String[] sides = entry.split("=", 2);
        if (sides.length < 2 || sides[1].isBlank()) {
            return Optional.of(
                    "The option map takes entries such as %s, and %s is none".formatted(EXAMPLE, FileLog.quote(entry)));
        }
        Optional<String> target = target(sides[0]);
        if (target.isEmpty()) {
            String hint = target(sides[1]).isPresent()
                    ? "The heading goes on the right: " + sides[1].strip() + "=" + sides[0].strip()
                    : "They are " + String.join(", ", TARGETS);
            return Optional.of("The option map sets %s, which is no native column or metric. %s"
                    .formatted(FileLog.quote(sides[0].strip()), hint));
        }
        return Optional.ofNullable(sources.putIfAbsent(target.get(), Cells.clean(sides[1])))
                .map(earlier -> "The option map sets " + target.get() + " twice. To join columns, put + between them");
    }

    private static Optional<String> target(String name) {
        return TARGETS.stream()
                .filter(target -> Header.key(target).equals(Header.key(name)))
                .findFirst();
    }

    public boolean isEmpty() {
        return sources.isEmpty();
    }

    /** Whether it gives a metric a column of its own. */
    public boolean namesMetrics() {
        return METRICS.stream().anyMatch(sources::containsKey);
    }

    /** The headings that the map names and this line does not have. */
    public List<String> lacking(Header header) {
        return sources.values().stream()
                .flatMap(source -> headings(source, header).stream())
                .filter(heading -> columns(heading, header).isEmpty())
                .toList();
    }

    /** The header with its columns under the map's names. It must lack none. */
    public Header apply(Header header, Options options) {
        Header mapped = header;
        Set<Integer> measured = new HashSet<>();
        for (Map.Entry<String, String> entry : sources.entrySet()) {
            String target = entry.getKey();
            List<Integer> columns = headings(entry.getValue(), header).stream()
                    .map(heading -> column(heading, header))
                    .toList();
            boolean metric = METRICS.contains(target);
            if (columns.size() > 1 && !metric && !NAMES.contains(target)) {
                throw fault(header, "joins columns for " + target + ", which takes only one");
            }
            if (columns.size() > 1 && metric && options.combine() == null) {
                throw fault(header, "joins columns for " + target + ", so set the option combine to sum or mean");
            }
            if (metric && !columns.stream().allMatch(measured::add)) {
                throw fault(header, "reads " + entry.getValue() + " twice");
            }
            mapped = mapped.assigning(target, columns);
        }
        return mapped;
    }

    /** Refuses a map of which the table's format took only a part. */
    public void requireUsed(Table table, String format) {
        for (String target : sources.keySet()) {
            if (!table.isUsed(table.header().assigned(target))) {
                throw fault(
                        table.header(), "sets %s, which a table read as %s has no place for".formatted(target, format));
            }
        }
    }

    /** A heading may itself hold a plus, as "Biomass 3+" does. In a URL a plus that is not escaped arrives as a space. */
    private static List<String> headings(String source, Header header) {
        if (!exactly(source, header).isEmpty()) {
            return List.of(source);
        }
        List<String> joined = split(source, "\\+(?=[^+)\\]])");
        List<String> spaced = split(source, " ");
        boolean unescaped = columns(source, header).isEmpty()
                && spaced.stream().noneMatch(heading -> columns(heading, header).isEmpty());
        return joined.size() == 1 && unescaped ? spaced : joined;
    }

    private static List<String> split(String source, String separator) {
        return Arrays.stream(source.split(separator, -1)).map(Cells::clean).toList();
    }

    private static int column(String heading, Header header) {
        List<Integer> columns = columns(heading, header);
        if (columns.size() > 1) {
            throw fault(
                    header,
                    "names %s, which heads %d columns. Give the position of one instead, such as #%d"
                            .formatted(FileLog.quote(heading), columns.size(), columns.get(0) + 1));
        }
        return columns.get(0);
    }

    /** By the very heading; else by its position; else by its letters and digits, failing that without its brackets. */
    private static List<Integer> columns(String heading, Header header) {
        List<Integer> exact = exactly(heading, header);
        Matcher position = POSITION.matcher(heading);
        if (exact.isEmpty() && position.matches()) {
            int column = Integer.parseInt(position.group(1)) - 1;
            return column < header.width() ? List.of(column) : List.of();
        }
        String key = Header.key(heading);
        if (!exact.isEmpty() || key.isEmpty()) {
            return exact;
        }
        List<Integer> alike = matching(header, name -> Header.key(name).equals(key));
        return alike.isEmpty()
                ? matching(
                        header,
                        name -> Header.key(name.replaceFirst("[(\\[].*", "")).equals(key))
                : alike;
    }

    private static List<Integer> exactly(String heading, Header header) {
        String key = Stock.key(heading);
        return matching(header, name -> Stock.key(name).equals(key));
    }

    private static List<Integer> matching(Header header, Predicate<String> test) {
        return header.named()
                .filter(column -> test.test(header.name(column)))
                .boxed()
                .toList();
    }

    private static BadFileException fault(Header header, String predicate) {
        return new BadFileException(header.row(), OPTION, "The option map " + predicate);
    }
}
