package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** The papers' data, read in place. It belongs to its authors and is not in the project. */
public final class ReferenceData {
    private ReferenceData() {}

    /** Skips the calling test when no folder is named, and fails it when the file is missing from the named one. */
    public static Path file(String path) {
        String root = System.getenv().getOrDefault("FORAGEWATCH_REFERENCE_DATA", "");
        assumeTrue(!root.isBlank(), "FORAGEWATCH_REFERENCE_DATA is not set");
        return assertThat(Path.of(root, path).toAbsolutePath()).exists().actual();
    }

    static List<Map<String, String>> rows(Path csv) throws IOException {
        var format = CSVFormat.DEFAULT.builder().setHeader().get();
        return format.parse(new StringReader(Files.readString(csv))).stream()
                .map(CSVRecord::toMap)
                .toList();
    }
}
