package org.foragewatch.launcher.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.ExitCode;

/** A command that succeeds unless it throws. */
abstract class Subcommand implements Callable<Integer> {
    final Environment environment;
    final Terminal terminal;

    Subcommand(Environment environment, Terminal terminal) {
        this.environment = environment;
        this.terminal = terminal;
    }

    abstract void run() throws IOException, InterruptedException;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        run();
        return ExitCode.OK;
    }
}
