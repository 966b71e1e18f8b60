package org.foragewatch.launcher.cli;

import java.io.IOException;
import picocli.CommandLine.Command;

@Command(name = "down", description = "Stop everything. The data stays.")
final class DownCommand extends Subcommand {
    DownCommand(Environment environment, Terminal terminal) {
        super(environment, terminal);
    }

    @Override
    void run() throws IOException, InterruptedException {
        environment.requireLocal("down");
        terminal.print(environment.system().stop() ? "ForageWatch has stopped." : "ForageWatch was not running.");
    }
}
