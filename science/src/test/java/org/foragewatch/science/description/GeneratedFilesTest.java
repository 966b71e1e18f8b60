package org.foragewatch.science.description;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.foragewatch.science.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds what is generated from the kinds' descriptions against them. With {@code -Dgenerate}, it rewrites it. */
class GeneratedFilesTest {

    private static final Path ROOT = Path.of("..");

    @ParameterizedTest
    @MethodSource("org.foragewatch.science.Catalog#kinds")
    void aMethodPageListsTodaysSettingsAndColumns(String kind) throws IOException {
        Path page = ROOT.resolve("docs/methods/" + kind + ".md");

        assertCurrent(
                page,
                MethodPage.updated(Files.readString(page), Catalog.find(kind).orElseThrow()));
    }

    @Test
    void theDashboardHasTheTypesOfTodaysTables() throws IOException {
        assertCurrent(ROOT.resolve("dashboard/src/main/types/tables.d.ts"), DashboardTypes.of(Catalog.ALL));
    }

    private static void assertCurrent(Path file, String text) throws IOException {
        if (Boolean.getBoolean("generate")) {
            Files.writeString(file, text);
        }
        assertThat(file)
                .as("Out of date. Run ./mvnw test -pl :science -Dtest=GeneratedFilesTest -Dgenerate")
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(text);
    }
}
