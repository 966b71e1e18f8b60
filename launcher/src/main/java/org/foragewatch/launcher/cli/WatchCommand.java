package org.foragewatch.launcher.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.foragewatch.launcher.CommandFailedException;
import org.foragewatch.launcher.cli.Sources.Source;
import org.foragewatch.launcher.cli.WatchedFolder.Arrival;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "watch", description = "Import each file that appears or changes in a folder, until interrupted.")
final class WatchCommand extends Subcommand {
    private static final long POLL_MILLIS = 500;
    private static final long RETRY_MILLIS = 2000;

    @Parameters(index = "0", paramLabel = "DATASET", description = "The dataset's name. A new one is created.")
    String dataset = "";

    @Parameters(index = "1", paramLabel = "FOLDER", description = "The folder; those inside it are not watched.")
    Path folder = Path.of("");

    @Option(
            names = "--settle",
            paramLabel = "SECONDS",
            description = "How long a file must stay unchanged to count as fully written (default: ${DEFAULT-VALUE}).")
    int settleSeconds = 3;

    private final UploadFlags uploadFlags = new UploadFlags();

    WatchCommand(Environment environment, Terminal terminal) {
        super(environment, terminal);
    }

    CommandSpec withUploadOptions() {
        return uploadFlags.addTo(this);
    }

    @Override
    void run() throws IOException, InterruptedException {
        if (!Files.isDirectory(folder)) {
            throw new CommandFailedException(folder + " is not a folder.");
        }
        if (settleSeconds < 0) {
            throw new CommandFailedException("--settle cannot be negative.");
        }
        // A mistake in these should show now, and not when the first file comes.
        String target = environment.remoteAddress().map(URI::toString).orElse("") + Api.dataset(dataset);
        environment.api();
        var imported = new ImportedFiles(environment.home(), target, folder.toRealPath());
        var watched = new WatchedFolder(folder, Duration.ofSeconds(settleSeconds));
        terminal.note("Watching %s for %s. Ctrl-C stops.".formatted(folder, dataset));
        String lastTrouble = "";
        while (true) {
            String trouble = importArrivals(watched, imported).orElse("");
            if (!trouble.isEmpty() && !trouble.equals(lastTrouble)) {
                terminal.note("Will try again: " + trouble);
            }
            lastTrouble = trouble;
            Thread.sleep(trouble.isEmpty() ? POLL_MILLIS : RETRY_MILLIS);
        }
    }

    /** Stops at an outage, which it describes, so that the files keep their order. */
    private Optional<String> importArrivals(WatchedFolder watched, ImportedFiles imported) throws InterruptedException {
        try {
            for (Arrival arrival : watched.arrivals(Instant.now())) {
                try (var sources = new Sources(environment, terminal)) {
                    Optional<Source> copy = copy(arrival, sources);
                    if (!arrival.isUnchanged()) {
                        continue;
                    }
                    if (copy.isPresent() && !imported.holds(copy.get()) && send(copy.get())) {
                        imported.add(copy.get());
                    }
                    watched.dismiss(arrival);
                }
            }
            return Optional.empty();
        } catch (RefusalException e) {
            if (e.isAboutTheToken()) {
                throw e;
            }
            return Optional.of(String.valueOf(e.getMessage()));
        } catch (CommandFailedException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        } catch (IOException | UncheckedIOException e) {
            return Optional.of(e.toString());
        }
    }

    /** A copy cannot change while it is sent. */
    private Optional<Source> copy(Arrival arrival, Sources sources) throws IOException {
        String name = arrival.file().getFileName().toString();
        try (InputStream content = Files.newInputStream(arrival.file())) {
            return Optional.of(sources.keep(name, content));
        } catch (AccessDeniedException | NoSuchFileException e) {
            reject(name, "It cannot be read.");
        } catch (CommandFailedException tooLarge) {
            reject(name, String.valueOf(tooLarge.getMessage()));
        }
        return Optional.empty();
    }

    /** False if the file is at fault. */
    private boolean send(Source file) throws IOException, InterruptedException {
        try {
            new ReceiptView(terminal)
                    .print(Uploads.send(environment.api(), dataset, List.of(file), uploadFlags.given()));
            return true;
        } catch (RefusalException e) {
            if (e.isTransient() || e.isAboutTheToken()) {
                throw e;
            }
            reject(file.name(), String.valueOf(e.getMessage()));
            return false;
        }
    }

    private void reject(String name, String reason) {
        terminal.note(name + " was not imported, and is left until it changes:");
        reason.lines().forEach(terminal::note);
    }
}
