package org.foragewatch.launcher.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.zip.ZipFile;
import org.foragewatch.launcher.CommandFailedException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Save one revision's inputs, findings and provenance as a zip.")
final class ExportCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "DATASET", description = "The dataset's name.")
    String dataset = "";

    @Parameters(index = "1", paramLabel = "FILE.zip", description = "The file to write; it is replaced if it exists.")
    Path file = Path.of("");

    @Option(names = "--revision", paramLabel = "N", description = "The revision (default: the newest).")
    @Nullable
    Long revision;

    ExportCommand(Environment environment, Terminal terminal) {
        super(environment, terminal);
    }

    @Override
    void run() throws IOException, InterruptedException {
        Path target = file.toAbsolutePath();
        if (Files.isDirectory(target) || !Files.isDirectory(target.resolveSibling("."))) {
            throw new CommandFailedException("Cannot write " + file + ": name a file in a folder that exists.");
        }
        String path = Api.dataset(dataset) + "/export" + (revision == null ? "" : "?revision=" + revision);
        // An export that breaks off must not replace a good one.
        Path draft = target.resolveSibling("." + UUID.randomUUID() + ".part");
        try (InputStream content = environment.api().download(path)) {
            Files.copy(content, draft);
            int entries;
            try (var zip = new ZipFile(draft.toFile())) {
                entries = zip.size();
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            terminal.print("Saved %s: %d files, %,d bytes.".formatted(file, entries, Files.size(target)));
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
