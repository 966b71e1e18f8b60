package org.foragewatch.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
    @Property(seed = "1", tries = 300)
    void printedJsonHoldsNoControlCharacterAndMeansTheSame(@ForAll @CharRange(from = 0, to = 0xff) String text)
            throws IOException {
        String printed = Terminal.printable(Api.JSON.writeValueAsString(text));

        assertThat(printed.chars().filter(Character::isISOControl)).isEmpty();
        assertThat(Api.JSON.readTree(printed).asText()).isEqualTo(text);
    }

    @Test
    void aTableStaysAlignedAroundAnEscapedCell() {
        var out = new StringWriter();

        new Terminal(new PrintWriter(out), new PrintWriter(Writer.nullWriter()))
                .table(List.of(List.of("stock", "n"), List.of("a\nb", "1")));

        assertThat(out.toString().lines()).containsExactly("  stock     n", "  a\\u000ab  1");
    }

    @ParameterizedTest
    @CsvSource({"-1934.76271, -1934.76", "1.0, 1", "3.87e8, 387000000", "8.44152e-13, 8.44152E-13", "null, ''"})
    void aNumberIsShownToSixDigits(String json, String shown) throws IOException {
        assertThat(FindingView.cell(Api.JSON.readTree(json))).isEqualTo(shown);
    }
}
