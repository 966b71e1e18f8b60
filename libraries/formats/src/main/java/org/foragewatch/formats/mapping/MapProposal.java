package org.foragewatch.formats.mapping;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.nativetables.MetricColumns;
import org.foragewatch.formats.nativetables.MetricHeading;
import org.foragewatch.formats.nativetables.SeriesHeader;
import org.foragewatch.formats.nativetables.Shares;
import org.foragewatch.formats.text.Header;
import org.foragewatch.science.data.Metric;

/** Proposes the option {@code map} for a table whose headings leave little doubt. It is only ever shown, never applied. */
public final class MapProposal {

    private static final Pattern IDS = Pattern.compile("stock(?:id|name|code)?|population");
    private static final Pattern PLACES =
            Pattern.compile("(?:site|colony|island|location|station|area|region)(?:name)?");
    private static final Pattern TAXA = Pattern.compile("(?:species|taxon)(?:name)?|commonname");

    private final Header header;
    private final Map<String, List<Integer>> entries = new LinkedHashMap<>();

    private MapProposal(Header header) {
        this.header = header;
    }

    /** Empty if no map is plain, or if every column already has its native name. */
    public static Optional<String> of(Header header, Options options) {
        MapProposal proposal = new MapProposal(SeriesHeader.of(header));
        boolean plain = (header.has("predator") && header.has("prey")) ? proposal.diet() : proposal.series(options);
        return plain && proposal.renames() ? Optional.of(proposal.text()) : Optional.empty();
    }

    private boolean diet() {
        Shares.column(header).ifPresent(column -> entries.put("proportion", List.of(column)));
        return !entries.isEmpty();
    }

    private boolean series(Options options) {
        List<Integer> ids = headed(IDS);
        List<Integer> stock = ids.isEmpty()
                ? Stream.concat(headed(PLACES).stream(), headed(TAXA).stream()).toList()
                : ids.subList(0, 1);
        if (!stock.isEmpty()) {
            entries.put("stock", stock);
        }
        List<Integer> years = header.has("year") ? List.of(header.find("year")) : dated();
        if (years.size() != 1 || !header.hasYearsBelow(years.get(0))) {
            return false;
        }
        entries.put("year", years);
        int labels = entries.size();
        values(options);
        boolean valued = entries.size() > labels;
        if (header.has("unit|units")) {
            entries.put("unit", List.of(header.find("unit|units")));
        }
        return valued;
    }

    private void values(Options options) {
        Map<Integer, MetricHeading> metrics = MetricColumns.of(header);
        metrics.forEach(
                (column, heading) -> entries.putIfAbsent(heading.metric().label(), List.of(column)));
        List<Integer> numeric = header.named()
                .filter(column -> entries.values().stream().noneMatch(taken -> taken.contains(column)))
                .filter(column -> header.hasNumbersBelow(column) && !MetricHeading.isBound(header.name(column)))
                .filter(column -> !Header.key(header.name(column))
                        .matches("month|quarter|day|lat|lon|latitude|longitude|assessmentyear"))
                .boxed()
                .toList();
        Metric named = options.metric();
        if (!metrics.isEmpty()) {
            proposeHinted(Metric.BREEDING_SUCCESS, numeric);
        } else if (numeric.size() == 1 && header.has("metric")) {
            entries.put("value", numeric);
        } else if (numeric.size() == 1 && named != null) {
            entries.put(named.label(), numeric);
        } else {
            List.of(Metric.ABUNDANCE, Metric.SST, Metric.BREEDING_SUCCESS)
                    .forEach(metric -> proposeHinted(metric, numeric));
        }
    }

    private void proposeHinted(Metric metric, List<Integer> columns) {
        List<Integer> hinted = columns.stream()
                .filter(column -> MetricHeading.mentionedIn(header.name(column)).equals(Optional.of(metric)))
                .toList();
        if (hinted.size() == 1) {
            entries.putIfAbsent(metric.label(), hinted);
        }
    }

    private List<Integer> dated() {
        return header.named()
                .filter(column -> Header.key(header.name(column)).matches(".*(?:year|date|season).*")
                        && header.hasYearsBelow(column))
                .boxed()
                .toList();
    }

    private List<Integer> headed(Pattern names) {
        return header.named()
                .filter(column -> names.matcher(Header.key(header.name(column))).matches())
                .filter(column -> !(header.hasNumbersBelow(column)
                        && MetricHeading.mentionedIn(header.name(column)).isPresent()))
                .boxed()
                .toList();
    }

    private boolean renames() {
        return entries.entrySet().stream()
                .anyMatch(entry -> !Header.key(source(entry.getValue())).equals(Header.key(entry.getKey())));
    }

    private String text() {
        return entries.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + source(entry.getValue()))
                .collect(Collectors.joining(";"));
    }

    private String source(List<Integer> columns) {
        return columns.stream()
                .map(column ->
                        header.name(column).matches("[^;\\p{Cntrl}]+") ? header.name(column) : "#" + (column + 1))
                .collect(Collectors.joining("+"));
    }
}
