package org.foragewatch.launcher.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.foragewatch.launcher.CommandFailedException;
import org.foragewatch.launcher.local.Component;
import org.foragewatch.launcher.local.Home;
import org.foragewatch.launcher.local.Logs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "logs", description = "Show the end of one process's log, or of every log.")
final class LogsCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "SERVICE", description = "One of ${COMPLETION-CANDIDATES}.")
    @Nullable
    Component only;

    @Option(
            names = {"-n", "--lines"},
            paramLabel = "N",
            description = "Lines of each log (default: ${DEFAULT-VALUE}).")
    int lines = 100;

    LogsCommand(Environment environment, Terminal terminal) {
        super(environment, terminal);
    }

    @Override
    void run() throws IOException {
        Home home = environment.home();
        if (lines < 1) {
            throw new CommandFailedException("--lines must be at least 1.");
        }
        if (Files.notExists(home.log(Component.SUPERVISOR))) {
            throw new CommandFailedException("There are no logs: nothing has run in " + home.root() + ".");
        }
        for (Component component : only == null ? List.of(Component.values()) : List.of(only)) {
            String label = only == null ? "%-10s | ".formatted(component) : "";
            for (String line : Logs.tail(home.log(component), lines)) {
                terminal.print(label + line.replace("\t", "    "));
            }
        }
    }
}
