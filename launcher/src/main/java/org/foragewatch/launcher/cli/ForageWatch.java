package org.foragewatch.launcher.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.foragewatch.launcher.CommandFailedException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The command line. It exits with 0 on success, 1 on a failure and 2 when it cannot read its arguments. */
@Command(
        name = "foragewatch",
        description = "Keeps the evidence on forage fishing and marine predators current.",
        synopsisSubcommandLabel = "COMMAND",
        footer =
                "%nThe script also takes 'bench [ARGS]', which runs the benchmarks, and 'drill [NAME...]'. See docs/running.md.")
final class ForageWatch {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private ForageWatch() {}

    public static void main(String[] args) {
        System.exit(run(
                new Environment(System.getenv()),
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args));
    }

    static int run(Environment environment, PrintWriter out, PrintWriter err, String... args) {
        var terminal = new Terminal(out, err);
        return new CommandLine(new ForageWatch())
                .addSubcommand(new UpCommand(environment, terminal))
                .addSubcommand(new DownCommand(environment, terminal))
                .addSubcommand(new StatusCommand(environment, terminal))
                .addSubcommand(new LogsCommand(environment, terminal))
                .addSubcommand(new FollowCommand(environment, terminal))
                .addSubcommand(new UnfollowCommand(environment, terminal))
                .addSubcommand(new LinksCommand(environment, terminal))
                .addSubcommand(new ImportCommand(environment, terminal).withUploadOptions())
                .addSubcommand(new DemoCommand(environment, terminal))
                .addSubcommand(new FetchCommand(environment, terminal))
                .addSubcommand(new RetractCommand(environment, terminal))
                .addSubcommand(new DeleteCommand(environment, terminal))
                .addSubcommand(new AnalyseCommand(environment, terminal))
                .addSubcommand(new ExportCommand(environment, terminal))
                .addSubcommand(new WatchCommand(environment, terminal).withUploadOptions())
                .addSubcommand(new TokenCommand(environment, terminal))
                .addSubcommand(new RebuildCommand(environment, terminal))
                .addSubcommand(new BackupCommand(environment, terminal))
                .addSubcommand(new RestoreCommand(environment, terminal))
                .addSubcommand(new DeadLettersCommand(environment, terminal))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((mistake, given) -> explainUsage(mistake, terminal))
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    describe(failure).replace("\t", "    ").lines().forEach(terminal::note);
                    return ExitCode.SOFTWARE;
                })
                .execute(args);
    }

    private static int explainUsage(ParameterException mistake, Terminal terminal) {
        terminal.note(String.valueOf(mistake.getMessage()));
        mistake.getCommandLine()
                .getUsageMessage(CommandLine.Help.Ansi.OFF)
                .lines()
                .forEach(terminal::note);
        return ExitCode.USAGE;
    }

    private static String describe(Exception failure) {
        if (failure instanceof CommandFailedException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof AccessDeniedException) {
            return "Permission denied: " + failure.getMessage();
        }
        if (failure instanceof NoSuchFileException) {
            return "No such file or folder: " + failure.getMessage();
        }
        return failure.toString();
    }
}
