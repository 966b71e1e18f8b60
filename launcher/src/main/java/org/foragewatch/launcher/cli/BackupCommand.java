package org.foragewatch.launcher.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.foragewatch.launcher.CommandFailedException;
import org.foragewatch.launcher.local.Backups;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Save one consistent snapshot of the running system's database.")
final class BackupCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The file to write; it is replaced if it exists.")
    Path file = Path.of("");

    BackupCommand(Environment environment, Terminal terminal) {
        super(environment, terminal);
    }

    @Override
    void run() throws IOException {
        Path target = file.toAbsolutePath();
        if (Files.isDirectory(target) || !Files.isDirectory(target.resolveSibling("."))) {
            throw new CommandFailedException("Cannot write " + file + ": name a file in a folder that exists.");
        }
        environment.requireLocal("backup");
        environment.localAddress();
        long rows = new Backups(environment.home()).save(target);
        terminal.print("Saved %s: %,d rows, %,d bytes. It holds the webhooks' secrets, so keep it private."
                .formatted(file, rows, Files.size(target)));
    }
}
