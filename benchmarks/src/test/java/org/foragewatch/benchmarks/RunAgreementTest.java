package org.foragewatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunAgreementTest {

    private static final Map<String, String> OURS = Map.ofEntries(
            Map.entry("predator_fishing", "0.5"),
            Map.entry("forage_fishing", "0.2"),
            Map.entry("predator_biomass", "1e-30"),
            Map.entry("predator_adults", "1e-31"),
            Map.entry("predator_min", "0"),
            Map.entry("predator_max", "1e-28"),
            Map.entry("forage_biomass", "80"),
            Map.entry("forage_juveniles", "20"),
            Map.entry("forage_resource", "40"),
            Map.entry("trend", "-0.25"),
            Map.entry("persists", "false"));

    @Test
    void theLargestDifferenceWithinTheToleranceIsReported() {
        assertThat(check(Map.of("forage_biomass", "80.000016", "persists", "FALSE")))
                .isEqualTo("the same in 1 run, to 2e-07 relative");
    }

    @ParameterizedTest
    @CsvSource({"predator_biomass, 1.00001e-30", "forage_resource, NaN", "trend, -0.25000001", "persists, true"})
    void aRunThatDiffersFails(String column, String value) {
        assertThatThrownBy(() -> check(Map.of(column, value)))
                .hasMessage(
                        "At predator fishing 0.5 and forage fishing 0.2, %s is %s for C and %s for ForageWatch",
                        column, value, OURS.get(column));
    }

    @Test
    void aMissingRunFails() {
        assertThatThrownBy(() -> RunAgreement.SAME_STEPS.check("C", List.of(new Row(OURS)), List.of()))
                .hasMessage("C made another number of runs");
    }

    private static String check(Map<String, String> changes) {
        Map<String, String> theirs = new HashMap<>(OURS);
        theirs.putAll(changes);
        return RunAgreement.SAME_STEPS.check("C", List.of(new Row(OURS)), List.of(new Row(theirs)));
    }
}
