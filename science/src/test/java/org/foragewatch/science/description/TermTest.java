package org.foragewatch.science.description;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TermTest {

    @Test
    void theManualsGlossaryHasExactlyTheseTerms() throws IOException {
        assertThat(Files.readAllLines(Path.of("../docs/glossary.md")).stream()
                        .filter(line -> line.matches("\\| [A-Z0-9].*")))
                .containsExactlyInAnyOrderElementsOf(Term.GLOSSARY.stream()
                        .map(each -> "| %s | %s |".formatted(each.term(), each.meaning()))
                        .toList());
    }
}
