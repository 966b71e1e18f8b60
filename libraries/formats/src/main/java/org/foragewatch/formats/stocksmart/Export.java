package org.foragewatch.formats.stocksmart;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Meaning;
import org.foragewatch.formats.intake.Values;
import org.foragewatch.formats.text.Decimals;
import org.foragewatch.formats.text.Row;
import org.foragewatch.science.data.Stock;
import org.jspecify.annotations.Nullable;

/** The series of one export, whichever its layout. */
final class Export {

    private static final int FLOAT_DIGITS = 9;

    private final Intake intake;
    private final Map<Id, Values> series = new LinkedHashMap<>();

    /** @param assessment Stock SMART's id, which tells two assessments of one year apart; may be empty */
    record Id(String stock, @Nullable Integer assessmentYear, String assessment, Parameter parameter) {}

    Export(Intake intake) {
        this.intake = intake;
    }

    void add(Id id, int year, Row row, int column) {
        Integer assessed = id.assessmentYear();
        if (assessed != null && year > assessed) {
            intake.log().skipped(id.stock() + " after " + assessed, "years after the assessment are forecasts");
        } else {
            series.computeIfAbsent(id, absent -> intake.pending())
                    .add(year, withoutNoise(row.number(column)), row.line());
        }
    }

    /** Where one year's assessments give a metric twice, the longer series is kept. */
    void store() {
        Map<List<Object>, Id> longest = new HashMap<>();
        series.forEach((id, values) ->
                longest.merge(slot(id), id, (earlier, later) -> size(earlier) > size(later) ? earlier : later));
        series.forEach((id, values) -> {
            Meaning meaning = id.parameter().meaning();
            boolean outdone = meaning instanceof Meaning.Stored && !id.equals(longest.get(slot(id)));
            intake.store(
                    id.stock(),
                    outdone
                            ? new Meaning.Skipped(
                                    "that year's assessments give the metric twice, and the longer or later series is read")
                            : meaning,
                    id.assessmentYear(),
                    id.parameter().heading(),
                    values);
        });
    }

    private int size(Id id) {
        return Objects.requireNonNull(series.get(id)).size();
    }

    private static List<Object> slot(Id id) {
        Object metric = id.parameter().meaning() instanceof Meaning.Stored stored ? stored.metric() : id;
        return List.of(Stock.key(id.stock()), String.valueOf(id.assessmentYear()), metric);
    }

    /** The database holds single precision, and exports 0.48 as 0.47999998927. */
    private static double withoutNoise(double value) {
        float single = (float) value;
        boolean noisy = Math.abs(single - value) <= 1e-10 * Math.abs(value)
                && Decimals.of(value).stripTrailingZeros().precision() > FLOAT_DIGITS;
        return noisy ? Double.parseDouble(NumberOutput.toString(single, true)) : value;
    }
}
