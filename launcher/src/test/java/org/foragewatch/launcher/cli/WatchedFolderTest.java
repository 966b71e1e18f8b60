package org.foragewatch.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WatchedFolderTest {
    @TempDir
    private Path folder;

    private WatchedFolder watched;

    @BeforeEach
    void watch() {
        watched = new WatchedFolder(folder, Duration.ofSeconds(3));
    }

    @Test
    void aFileArrivesOnlyOnceItHasStoppedGrowing() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "stock");
        assertThat(arrivalsAt(0)).isEmpty();
        Files.writeString(file, ",year", StandardOpenOption.APPEND);

        assertThat(arrivalsAt(3)).isEmpty();
        assertThat(arrivalsAt(6)).containsExactly("a.csv");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFileWhoseWriterHasPausedWaitsButOneThatIsBeingReadDoesNot() throws IOException {
        Path read = Files.writeString(folder.resolve("read.csv"), "stock");
        try (OutputStream writer = Files.newOutputStream(folder.resolve("paused.csv"));
                InputStream reader = Files.newInputStream(read)) {
            writer.write(reader.read());
            arrivalsAt(0);
            assertThat(arrivalsAt(60)).containsExactly("read.csv");
        }
        assertThat(arrivalsAt(61)).contains("paused.csv");
    }

    @Test
    void aDismissedFileArrivesAgainOnlyAfterAChange() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "1");
        arrivalsAt(0);
        watched.arrivals(Instant.ofEpochSecond(3)).forEach(watched::dismiss);
        assertThat(arrivalsAt(10)).isEmpty();

        Files.writeString(file, "12");
        arrivalsAt(11);
        assertThat(arrivalsAt(14)).containsExactly("a.csv");
    }

    @Test
    void filesArriveOldestFirstWithoutDraftsEmptyFilesAndFolders() throws IOException {
        for (String name : List.of("a.csv", "b.csv", ".hidden", "~$open.xlsx", "c.csv.part", "d.TMP", "a.csv~")) {
            Files.writeString(folder.resolve(name), "1");
        }
        Files.createFile(folder.resolve("empty.csv"));
        Files.createDirectory(folder.resolve("inner"));
        Files.setLastModifiedTime(folder.resolve("b.csv"), FileTime.fromMillis(0));

        arrivalsAt(0);
        assertThat(arrivalsAt(3)).containsExactly("b.csv", "a.csv");
    }

    private List<String> arrivalsAt(int second) throws IOException {
        return watched.arrivals(Instant.ofEpochSecond(second)).stream()
                .map(arrival -> arrival.file().getFileName().toString())
                .toList();
    }
}
