package org.foragewatch.launcher.cli;

import java.io.IOException;
import java.net.URI;
import org.foragewatch.launcher.CommandFailedException;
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
        environment.requireLocal("up");
        boolean started = environment.system().start(environment.launch(), terminal::note);
        Api api = environment.api();
        if (!started) {
            reportRunning(api);
            return;
        }
        if (!noDemo) {
            loadDemo(api);
        }
        terminal.print("ForageWatch is running at " + api.address());
        printSignIn(api);
        if (environment.givenToken().isEmpty()) {
            terminal.print("Programs need the token in " + environment.home().tokenFile());
        }
    }

    private void printSignIn(Api api) throws IOException, InterruptedException {
        try {
            String code = api.post("/admin/sign-in-codes", Api.JSON.createObjectNode())
                    .path("code")
                    .asText();
            terminal.print("This link signs you in, once: " + api.address().resolve("/#/sign-in/" + code));
        } catch (RefusalException e) {
            // The system is up all the same, as when it was started with another token.
            terminal.note("No link to sign in with: " + e.getMessage());
        }
    }

    private void loadDemo(Api api) throws IOException, InterruptedException {
        try {
            new DemoCommand(environment, terminal).loadIfAbsent(api);
        } catch (CommandFailedException e) {
            // A user's own limits may be too tight for the demo. The system is up all the same.
            terminal.note("The demo was not loaded: " + e.getMessage());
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
        printSignIn(api);
    }
}
