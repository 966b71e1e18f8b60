package org.foragewatch.formats.ram;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Meaning;
import org.foragewatch.formats.intake.Values;
import org.foragewatch.formats.text.Row;
import org.foragewatch.formats.text.Table;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Stock;

/** The series of each assessment in the tables of one layout, over which a release is split. A stock gets those of one assessment, never a mixture. */
final class Assessments {

    private static final Pattern SPAN = Pattern.compile(".*-\\d{4}-(\\d{4})(?:-.*)?");

    private final Set<String> stocksRead;
    private final Map<String, Map<String, Assessment>> byStock = new LinkedHashMap<>();

    /** @param stocksRead those that tables of another layout have supplied */
    Assessments(Set<String> stocksRead) {
        this.stocksRead = stocksRead;
    }

    record Columns(int stock, int name, int assessment, int year) {
        static Columns of(Table table) {
            return new Columns(
                    table.column("stockid"),
                    table.column("stocklong"),
                    table.column("assessid"),
                    table.column("tsyear|year"));
        }
    }

    /**
     * @param intake of the table that holds its first row
     * @param byCode each series' values in each table
     */
    private record Assessment(String id, String stockName, Intake intake, Map<String, Map<Intake, Values>> byCode) {

        /** The end of the span in its id; there is no assessment year. */
        int lastYear() {
            Matcher span = SPAN.matcher(id);
            return span.matches()
                    ? Integer.parseInt(span.group(1))
                    : parts().flatMapToInt(Values::years).max().orElse(0);
        }

        int size() {
            return parts().mapToInt(Values::size).sum();
        }

        private Stream<Values> parts() {
            return byCode.values().stream().flatMap(tables -> tables.values().stream());
        }
    }

    void add(Row row, Columns columns, String code, int value, Intake intake) {
        byStock.computeIfAbsent(row.requiredText(columns.stock()), stock -> new LinkedHashMap<>())
                .computeIfAbsent(
                        row.text(columns.assessment()),
                        id -> new Assessment(id, row.text(columns.name()), intake, new LinkedHashMap<>()))
                .byCode()
                .computeIfAbsent(code, absent -> new LinkedHashMap<>(2))
                .computeIfAbsent(intake, Intake::pending)
                .add(row.year(columns.year()), row.number(value), row.line());
    }

    void store() {
        Comparator<Assessment> preference = Comparator.comparing((Assessment assessment) ->
                        Objects.equals(assessment.intake().options().assessmentYear(), assessment.lastYear()))
                .thenComparingInt(Assessment::lastYear)
                .thenComparingInt(Assessment::size)
                .thenComparing(Assessment::id);
        byStock.forEach((stock, assessments) -> {
            Assessment chosen = Collections.max(assessments.values(), preference);
            Intake intake = chosen.intake();
            if (!stocksRead.add(Stock.key(stock))) {
                intake.log().skipped(stock, "another RAM Legacy table of this upload has supplied its series");
                return;
            }
            assessments.values().stream()
                    .filter(other -> !other.id().equals(chosen.id()))
                    .forEach(
                            other -> other.intake()
                                    .log()
                                    .skipped(
                                            other.id(),
                                            "one assessment is read for each stock: the one whose data end last, or in the option assessment_year"));
            intake.describe(stock, "name", chosen.stockName());
            store(stock, chosen.byCode(), intake);
        });
    }

    private static void store(String stock, Map<String, Map<Intake, Values>> byCode, Intake intake) {
        Predicate<SeriesCode> named =
                code -> code.text().equalsIgnoreCase(intake.options().column());
        List<SeriesCode> codes = byCode.keySet().stream()
                .map(SeriesCode::of)
                .sorted(Comparator.comparing(named.negate()::test, Boolean::compare)
                        .thenComparing(SeriesCode.preference()))
                .toList();
        Map<Metric, String> taken = new EnumMap<>(Metric.class);
        for (SeriesCode code : codes) {
            Meaning meaning = code.meaning(named.test(code));
            if (meaning instanceof Meaning.Skipped skipped) {
                intake.log().skipped(code.text(), skipped.why());
            } else if (meaning instanceof Meaning.Stored stored) {
                String rival = taken.putIfAbsent(stored.metric(), code.text());
                Meaning outcome = rival == null
                        ? stored
                        : new Meaning.Skipped(
                                rival + " is read as " + stored.metric().label());
                Objects.requireNonNull(byCode.get(code.text()))
                        .forEach((table, values) -> table.store(stock, outcome, null, code.text(), values));
                if (rival == null && code.quantity().equals("TL")) {
                    intake.log().converted("landings (TL) read as catch where there is no total catch by weight");
                }
            }
        }
    }
}
