package org.foragewatch.launcher.local;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.foragewatch.launcher.CommandFailedException;

/** The PostgreSQL server of a home: its files, and the command that runs it. */
final class Postgres {
    private static final int NOBODY = 65_534;
    private static final List<String> IN_USER_NAMESPACE = List.of("unshare", "-U");

    // The capability lets nobody reach a home below a folder that only root may enter, such as /root.
    private static final List<String> AS_NOBODY = List.of(
            "setpriv",
            "--reuid=" + NOBODY,
            "--regid=" + NOBODY,
            "--clear-groups",
            "--securebits=+no_setuid_fixup",
            "--inh-caps=+dac_override",
            "--ambient-caps=+dac_override");

    private final Home home;
    private final PostgresBinaries binaries;
    private final Path data;
    private final List<String> prefix;

    Postgres(Home home) throws InterruptedException {
        this.home = home;
        this.binaries = new PostgresBinaries(home.postgres().resolve("17"));
        this.data = home.postgres().resolve("data");
        this.prefix = nonRootPrefix();
    }

    /** Unpacks the programs and creates the cluster, where that has not been done. */
    void install() throws IOException, InterruptedException {
        binaries.install();
        if (Files.notExists(data)) {
            initialise();
        }
        changeOwner(data);
        // After a crash or a reboot the recorded id may be another program's, which PostgreSQL takes for itself.
        Path lock = data.resolve("postmaster.pid");
        if (new Processes(home).findBy(lock).isEmpty()) {
            Files.deleteIfExists(lock);
        }
    }

    ProcessBuilder server(Ports ports) {
        return command(
                "postgres",
                "-D",
                data.toString(),
                "--port=" + ports.of(Component.POSTGRES),
                "--listen_addresses=" + Ports.LOOPBACK,
                "--unix_socket_directories=",
                "--max_connections=200",
                "--log_checkpoints=off");
    }

    private void initialise() throws IOException, InterruptedException {
        Path draft = home.postgres().resolve("initialising");
        if (Files.exists(draft)) {
            PathUtils.deleteDirectory(draft);
        }
        changeOwner(Files.createDirectory(draft));
        Path log = home.log(Component.POSTGRES);
        Process initdb = command(
                        "initdb",
                        "--pgdata=" + draft,
                        "--username=" + Component.POSTGRES,
                        "--pwfile=" + home.passwordFile(Component.POSTGRES),
                        "--auth=scram-sha-256",
                        "--encoding=UTF8",
                        "--locale=C",
                        "--no-instructions")
                .directory(home.root().toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(log.toFile()))
                .start();
        if (initdb.waitFor() != 0) {
            throw new CommandFailedException(Logs.explain("PostgreSQL could not create its files", log));
        }
        Files.move(draft, data, StandardCopyOption.ATOMIC_MOVE);
    }

    /** PostgreSQL insists on owning its files, and how root is shed may differ from one start to the next. */
    private void changeOwner(Path folder) throws IOException {
        int owner = prefix.equals(AS_NOBODY) ? NOBODY : 0;
        if (prefix.isEmpty() || Files.getAttribute(folder, "unix:uid").equals(owner)) {
            return;
        }
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.setAttribute(file, "unix:uid", owner, LinkOption.NOFOLLOW_LINKS);
            }
        }
    }

    private ProcessBuilder command(String program, String... arguments) {
        List<String> command = new ArrayList<>(prefix);
        command.add(binaries.program(program));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("FORAGEWATCH_"));
        builder.environment().put("LC_ALL", "C");
        return builder;
    }

    /** PostgreSQL refuses to run as root. */
    private static List<String> nonRootPrefix() throws InterruptedException {
        if (!System.getProperty("user.name").equals("root")) {
            return List.of();
        }
        for (List<String> prefix : List.of(IN_USER_NAMESPACE, AS_NOBODY)) {
            if (Processes.succeeds(
                    Stream.concat(prefix.stream(), Stream.of("true")).toList())) {
                return prefix;
            }
        }
        throw new CommandFailedException(
                "PostgreSQL does not run as root, and neither unshare nor setpriv works here. Use an ordinary user.");
    }
}
