package org.foragewatch.launcher.local;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Starts, finds and stops a home's processes. Pid files are the only record, so this works after any crash. */
final class Processes {
    private static final Duration GRACE = Duration.ofSeconds(20);

    private final Home home;

    Processes(Home home) {
        this.home = home;
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** Whether a command exists and succeeds. */
    static boolean succeeds(List<String> command) throws InterruptedException {
        try {
            var builder = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(Redirect.DISCARD);
            return builder.start().waitFor() == 0;
        } catch (IOException e) {
            return false;
        }
    }

    Process start(Component component, ProcessBuilder builder) throws IOException {
        Path log = home.log(component);
        Process process = builder.directory(home.root().toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(log.toFile()))
                .start();
        process.getOutputStream().close();
        Home.write(home.pidFile(component), process.pid() + "\n");
        return process;
    }

    Optional<ProcessHandle> find(Component component) throws IOException {
        return findBy(home.pidFile(component));
    }

    /** The live process of this home whose id is on a file's first line. */
    Optional<ProcessHandle> findBy(Path pidFile) throws IOException {
        try {
            String pid = Files.readString(pidFile).lines().findFirst().orElse("");
            return ProcessHandle.of(Long.parseLong(pid.strip())).filter(this::isOurs);
        } catch (NoSuchFileException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** Stops the services and then the servers that they write to; true if any was running. */
    boolean stopChildren() throws IOException, InterruptedException {
        boolean services = stop(Component.SERVICES, GRACE);
        boolean servers = stop(List.of(Component.KAFKA, Component.POSTGRES), GRACE);
        return services || servers;
    }

    boolean stopSupervisor() throws IOException, InterruptedException {
        return stop(List.of(Component.SUPERVISOR), GRACE.multipliedBy(3));
    }

    private boolean stop(List<Component> components, Duration grace) throws IOException, InterruptedException {
        List<ProcessHandle> running = new ArrayList<>();
        for (Component component : components) {
            Optional<ProcessHandle> process = find(component);
            if (process.isPresent()) {
                running.add(process.get());
                askToStop(component, process.get());
            }
        }
        if (!awaitExit(running, grace)) {
            running.forEach(ProcessHandle::destroyForcibly);
            awaitExit(running, grace);
        }
        for (Component component : components) {
            Files.deleteIfExists(home.pidFile(component));
        }
        return !running.isEmpty();
    }

    private static void askToStop(Component component, ProcessHandle process) throws InterruptedException {
        // On SIGTERM PostgreSQL would wait for every client to leave; SIGINT is its fast, clean shutdown.
        if (component != Component.POSTGRES || !succeeds(List.of("sh", "-c", "kill -INT " + process.pid()))) {
            process.destroy();
        }
    }

    private boolean awaitExit(List<ProcessHandle> processes, Duration limit) throws InterruptedException {
        long deadline = System.nanoTime() + limit.toNanos();
        while (processes.stream().anyMatch(this::isOurs)) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            Thread.sleep(50);
        }
        return true;
    }

    /** Process ids are reused, so an id counts only while its command line names a file in this home. */
    private boolean isOurs(ProcessHandle process) {
        return process.info()
                .commandLine()
                .filter(line -> line.contains(home.root() + "/"))
                .isPresent();
    }
}
