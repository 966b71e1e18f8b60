package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.science.data.Metric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said of files that are not read, alone and in the folder of a model's run. */
class RefusalsTest {

    private static final String SUMMARY = "Year,Rec,SSB\n2010,9,500";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Catch numbers at age/1 2/2010 2011/1 3/1/10 20 30/11 21 31|Lowestoft",
                "Tuning data/102/IBTS Q1/2010 2011/1 1 0 0.25/1 3/1 10 20 30|Lowestoft",
                "# ASAP VERSION 3.0/# Base run/# Number of Years/40|ASAP",
                "structure(list(info = 1))|dget",
                "RDX3/X/|write.csv",
                "<!DOCTYPE html><html>Sign in</html>|web page",
                "[{\"stock\": \"cod\", \"year\": 2000|not valid JSON",
                "['cod', 'herring']|not valid JSON",
                "stock,year,metric,amount/cod,2000,ssb,1|closest is native"
            })
    void aRefusalNamesWhatTheFileIs(String lines, String name) {
        assertThat(Uploads.of(lines.replace('/', '\n'))
                        .with("stock", "cod")
                        .error()
                        .message())
                .contains(name);
    }

    @Test
    void aTableThatIsCloseToNoFormatIsPointedToTheMap() {
        assertThat(Uploads.of("Place,When,Birds\nIsle,2010,5").error().message())
                .contains("option map")
                .doesNotContain("closest");
    }

    @Test
    void aWorkbookWithoutStylesIsRead(@TempDir Path folder) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        byte[] styled =
                Packing.workbook(Map.of("a", List.of(List.of("stock", "year", "ssb"), List.of("cod", 2010, 5))));
        try (ZipFile zip =
                new ZipFile(Files.write(folder.resolve("styled.xlsx"), styled).toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String xml = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                        .replaceAll("<[^<]*styles\\.xml[^>]*>", "");
                entries.put(entry.getName(), xml.getBytes(StandardCharsets.UTF_8));
            }
        }
        assertThat(entries.remove("xl/styles.xml")).isNotNull();

        assertThat(Uploads.of(Packing.zip(entries)).series("cod", Metric.SSB).values())
                .containsExactly(5);
    }

    @Test
    void aRunFolderGivesItsSummaryAndNamesTheRest() {
        Reading reading = new Uploads()
                .and("output/summary.csv", SUMMARY)
                .and("output/natage.csv", "Year,1,2,3\n2010,9,8,7")
                .and("data/cn.dat", "Catch\n1 2\n2010 2010\n1 3\n1\n1 2 3")
                .and("model/fit.rds", new byte[] {'X', '\n', 0, 0, 0, 3})
                .with("stock", "cod")
                .read();

        assertThat(reading.files())
                .extracting(FileReport::format)
                .containsExactly("native/years-down", "none", "none", "none");
        assertThat(reading.warnings())
                .extracting(DataWarning::message)
                .anyMatch(message -> message.contains("natage.csv"));
    }

    @Test
    void withoutAModelsEstimatesOrFilesNothingIsSkipped() {
        assertThat(Uploads.of("stock,name\ncod,Cod")
                        .and("fit.rds", new byte[] {'X', '\n', 0, 0, 0, 3})
                        .error()
                        .file())
                .isEqualTo("fit.rds");
        assertThat(Uploads.of(SUMMARY)
                        .and("b.csv", "a,b\n1,2")
                        .with("stock", "cod")
                        .error()
                        .file())
                .isEqualTo("b.csv");
    }

    @Test
    void aTableWithASlipIsAnErrorEvenInARunFolder() {
        assertThat(Uploads.of(SUMMARY)
                        .and("fit.par", "1")
                        .and("b.csv", "stock,year,metric,amount\ncod,2000,ssb,1")
                        .with("stock", "cod")
                        .error()
                        .file())
                .isEqualTo("b.csv");
    }
}
