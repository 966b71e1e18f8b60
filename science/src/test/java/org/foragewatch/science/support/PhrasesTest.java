package org.foragewatch.science.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhrasesTest {

    @ParameterizedTest
    @CsvSource({"2.675, 2.68", "-1.005, -1.01", "0.1, 0.1", "12345, 12300", "0, 0", "NaN, undefined"})
    void aNumberIsRoundedAsItIsWrittenInDecimal(double value, String expected) {
        assertThat(Phrases.number(value)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0.285, 29%", "0.145, 15%", "0.004, 0%", "-0.004, 0%", "1.5, 150%"})
    void soIsAPercentage(double fraction, String expected) {
        assertThat(Phrases.percent(fraction)).isEqualTo(expected);
    }
}
