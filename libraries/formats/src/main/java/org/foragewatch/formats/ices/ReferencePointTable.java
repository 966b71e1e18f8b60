package org.foragewatch.formats.ices;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.KnownStocks;
import org.foragewatch.formats.intake.Meaning;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Table;
import org.foragewatch.science.data.Metric;

/** The table of reference points, with a row for each assessment. It states neither units nor purposes. */
final class ReferencePointTable implements TableFormat {

    private record Id(String stock, int year) {}

    private record Keyed(double assessmentKey, ReferenceColumns.Levels levels) {}

    @Override
    public String name() {
        return "ices-sag/reference-points";
    }

    @Override
    public List<String> required(Options options) {
        return List.of("StockKeyLabel|FishStock", "AssessmentYear", String.join("|", ReferenceColumns.NAMES));
    }

    @Override
    public boolean accepts(Header header, Options options) {
        return !header.has("Year");
    }

    @Override
    public void read(Table table, Intake intake) {
        int stock = table.column(IcesFormats.STOCK);
        int assessed = table.column("AssessmentYear");
        int key = table.column("AssessmentKey");
        int component = table.column("AssessmentComponent");
        ReferenceColumns columns = new ReferenceColumns(table);
        Map<Id, Keyed> latest = new LinkedHashMap<>();
        table.forEachRow(row -> {
            String part = IcesFormats.component(row, component);
            String suffix = part.isEmpty() ? "" : " (" + part + ")";
            Id id = new Id(row.requiredText(stock) + suffix, row.year(assessed));
            latest.merge(id, new Keyed(row.number(key), columns.read(row)), (earlier, later) -> {
                intake.log()
                        .skipped(
                                "other rows of " + id.stock(),
                                "of one year's assessments, the one with the highest AssessmentKey is read");
                return earlier.assessmentKey() > later.assessmentKey() ? earlier : later;
            });
        });
        KnownStocks known = intake.known();
        latest.forEach((id, keyed) -> keyed.levels()
                .store(
                        intake,
                        id.stock(),
                        id.year(),
                        size(known, id.stock()),
                        pressure(known, id.stock(), keyed.levels())));
    }

    private static Meaning size(KnownStocks known, String stock) {
        Metric metric = Stream.of(Metric.SSB, Metric.INDEX, Metric.ABUNDANCE, Metric.BIOMASS)
                .filter(candidate -> known.has(stock, candidate))
                .findFirst()
                .orElse(Metric.SSB);
        return new Meaning.Stored(metric, "");
    }

    private static Meaning pressure(KnownStocks known, String stock, ReferenceColumns.Levels levels) {
        boolean harvestRate = known.has(stock, Metric.EXPLOITATION_RATE) && !known.has(stock, Metric.FISHING_MORTALITY);
        double largest = levels.byName().entrySet().stream()
                .filter(level -> level.getKey().startsWith("F"))
                .mapToDouble(Map.Entry::getValue)
                .max()
                .orElse(0);
        return Descriptions.fishingPressure(harvestRate ? "HR" : "F", "", largest);
    }
}
