package org.foragewatch.launcher.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import org.foragewatch.launcher.CommandFailedException;
import org.foragewatch.launcher.local.Backups;
import org.foragewatch.launcher.local.LaunchOptions;
import org.foragewatch.launcher.local.LocalSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Load a backup into an empty home, start the system and rebuild.")
final class RestoreCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A file that 'backup' wrote, in this release or an earlier one.")
    Path file = Path.of("");

    RestoreCommand(Environment environment, Terminal terminal) {
        super(environment, terminal);
    }

    @Override
    void run() throws IOException, InterruptedException {
        environment.requireLocal("restore");
        Instant takenAt = Backups.verify(file);
        LaunchOptions launch = environment.launch().restoring(file.toAbsolutePath());
        LocalSystem system = environment.system();
        Optional<URI> running = system.address();
        if (running.isPresent()) {
            new Backups(environment.home()).requireEmpty();
            launch = launch.at(running.get().getPort());
            system.stop();
        }
        if (!system.start(launch, terminal::note)) {
            throw new CommandFailedException("Nothing was restored: another command has started this home meanwhile.");
        }
        terminal.print("Restored the backup of %s. ForageWatch is running at %s"
                .formatted(takenAt, environment.localAddress()));
        // What was on its way through Kafka is not in a backup.
        new RebuildCommand(environment, terminal).run();
    }
}
