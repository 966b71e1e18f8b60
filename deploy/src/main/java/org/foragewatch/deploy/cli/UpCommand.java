package org.foragewatch.deploy.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.foragewatch.deploy.CommandFailedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "up", description = "Start everything in the background, and return once it is ready.")
final class UpCommand extends Subcommand {
    @Option(names = "--no-demo", description = "Do not load the synthetic dataset 'demo'.")
    boolean noDemo;

    UpCommand(Environment environment, Terminal terminal) {
        super(environment, terminal);
    }

    @Override
    void run() throws IOException, InterruptedException {
        Path checkout = Path.of(System.getProperty("foragewatch.checkout", "."));
        boolean started =
                environment.system().start(checkout, environment.port(), environment.givenToken(), terminal::note);
        Api api = environment.api();
        if (!started) {
            reportRunning(api);
            return;
        }
        terminal.print("ForageWatch is running at " + api.address());
        if (environment.givenToken().isEmpty()) {
            terminal.print("Uploads need the token in " + environment.home().tokenFile());
        }
    }

    private void reportRunning(Api api) throws IOException, InterruptedException {
        URI address = api.address();
        String running = "ForageWatch is already running at " + address;
        if (environment.get("FORAGEWATCH_PORT").isPresent() && address.getPort() != environment.port()) {
            throw new CommandFailedException(
                    running + ". Stop it first, or set FORAGEWATCH_HOME to run a second system beside it.");
        }
        if (!api.status().path("ready").asBoolean()) {
            throw new CommandFailedException(running + ", but not all of it is ready. See ./foragewatch status.");
        }
        terminal.print(running);
    }
}
