package org.foragewatch.science.pins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.foragewatch.science.analysis.Table;
import org.junit.jupiter.api.Test;

class NumberSummaryTest {
    private record Row(double theta, String verdict, String message) {}

    private record WiderRow(int years, double theta, String verdict, String message) {}

    private static final Row LOW = new Row(-1, "negative", "It falls.");
    private static final Row HIGH = new Row(2, "positive", "It rises.");
    private static final Row SMALL = new Row(0.1, "small", "It stays.");
    private static final Row SMALLER = new Row(0.05, "small", "It stays.");

    @Test
    void aNumberThatMovesInItsFifthDigitIsNamed() {
        assertThat(changesTo(LOW, HIGH, new Row(0.10001, "small", "It stays."), SMALLER))
                .singleElement()
                .asString()
                .startsWith("fits.theta was");
    }

    @Test
    void tradedValuesABlankAnotherVerdictAndALostRowAreChanges() {
        assertThat(changesTo(LOW, HIGH, SMALLER, SMALL)).hasSize(1);
        assertThat(changesTo(LOW, HIGH, SMALL, new Row(Double.NaN, "small", "It stays.")))
                .hasSize(1);
        assertThat(changesTo(LOW, HIGH, SMALL, new Row(0.05, "inconclusive", "It stays.")))
                .hasSize(1);
        assertThat(changesTo(LOW, HIGH, SMALL)).hasSize(2);
    }

    @Test
    void aLostTableIsAChange() {
        assertThat(changesTo(List.of())).hasSize(2).allMatch(change -> change.endsWith("gone"));
    }

    @Test
    void lastDigitsAndOtherWordsPass() {
        assertThat(changesTo(LOW, new Row(2 + 1e-11, "positive", "It seems to rise."), SMALL, SMALLER))
                .isEmpty();
    }

    @Test
    void anAddedColumnOrTablePasses() {
        List<WiderRow> wider = List.of(LOW, HIGH, SMALL, SMALLER).stream()
                .map(row -> new WiderRow(30, row.theta, row.verdict, row.message))
                .toList();
        assertThat(changesTo(List.of(
                        new Table<>("fits", WiderRow.class, wider), new Table<>("peels", Row.class, List.of(LOW)))))
                .isEmpty();
    }

    private static List<String> changesTo(Row... rows) {
        return changesTo(List.of(new Table<>("fits", Row.class, List.of(rows))));
    }

    private static List<String> changesTo(List<Table<?>> tables) {
        Table<Row> pinned = new Table<>("fits", Row.class, List.of(LOW, HIGH, SMALL, SMALLER));
        return NumberSummary.changes(NumberSummary.of(List.of(pinned)), NumberSummary.of(tables));
    }
}
