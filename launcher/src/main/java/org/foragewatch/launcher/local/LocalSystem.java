package org.foragewatch.launcher.local;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.file.PathUtils;
import org.foragewatch.launcher.CommandFailedException;

/** The whole system on this machine, as the command line sees it. */
public final class LocalSystem {
    public static final String TOKEN_VARIABLE = "FORAGEWATCH_TOKEN";

    private final Home home;
    private final Processes processes;

    public LocalSystem(Home home) {
        this.home = home;
        this.processes = new Processes(home);
    }

    public Optional<ProcessHandle> process(Component component) throws IOException {
        return processes.find(component);
    }

    /** The front door, once the system has started and while a process of it is left to answer there. */
    public Optional<URI> address() throws IOException {
        boolean running = process(Component.SUPERVISOR).isPresent()
                || process(Component.REPORT).isPresent();
        return running && Files.exists(home.addressFile())
                ? Optional.of(URI.create(Files.readString(home.addressFile()).strip()))
                : Optional.empty();
    }

    /**
     * Starts the system unless it is running, and waits until it is ready.
     *
     * @return false if it was running already
     */
    public boolean start(LaunchOptions options, Consumer<String> progress) throws IOException, InterruptedException {
        Files.createDirectories(home.lockFile().getParent(), Home.OWNER_ONLY);
        boolean launch;
        try (FileChannel lock = lock()) {
            lock.lock();
            launch = process(Component.SUPERVISOR).isEmpty();
            if (launch) {
                if (clean()) {
                    progress.accept("Stopped the processes that an earlier run left behind.");
                }
                home.create();
                Ports.assign(home, options.port());
                options.servers().save(home);
                progress.accept("Starting " + options.servers().describe() + " in " + home.root());
                new AppCopy(home).install(options.checkout());
                launchSupervisor(options);
            }
        }
        awaitReady();
        return launch;
    }

    /** Stops everything; false if nothing was running. */
    public boolean stop() throws IOException, InterruptedException {
        if (Files.notExists(home.lockFile())) {
            return false;
        }
        try (FileChannel lock = lock()) {
            lock.lock();
            boolean supervised = processes.stopSupervisor();
            return clean() || supervised;
        }
    }

    /** Keeps two commands from starting or stopping one home at the same moment. */
    private FileChannel lock() throws IOException {
        return FileChannel.open(home.lockFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private boolean clean() throws IOException, InterruptedException {
        boolean orphans = processes.stopChildren();
        Files.deleteIfExists(home.addressFile());
        Files.deleteIfExists(home.failureFile());
        new AppCopy(home).remove();
        for (Path scratch : List.of(home.uploads(), home.tmp())) {
            if (Files.exists(scratch)) {
                PathUtils.cleanDirectory(scratch);
            }
        }
        return orphans;
    }

    private void launchSupervisor(LaunchOptions options) throws IOException, InterruptedException {
        String token = options.token().isPresent() ? options.token().get() : Home.secret(home.tokenFile());
        // Its own session outlives the terminal, and does not hear the terminal's Ctrl-C.
        var builder = new ProcessBuilder(Processes.succeeds(List.of("setsid", "true")) ? "setsid" : "nohup");
        builder.command().addAll(new AppCopy(home).command(Supervisor.class, "192m"));
        options.backup().ifPresent(file -> builder.command().add(file.toString()));
        builder.environment().put(TOKEN_VARIABLE, token);
        builder.environment().remove(Servers.PASSWORD_VARIABLE);
        // glibc would otherwise keep a pool of freed memory for nearly every thread.
        builder.environment().putIfAbsent("MALLOC_ARENA_MAX", "2");
        processes.start(Component.SUPERVISOR, builder);
    }

    private void awaitReady() throws IOException, InterruptedException {
        while (Files.notExists(home.addressFile())) {
            Thread.sleep(200);
            if (process(Component.SUPERVISOR).isEmpty()) {
                String reason = Files.exists(home.failureFile())
                        ? Files.readString(home.failureFile())
                        : Logs.explain("The supervisor ended", home.log(Component.SUPERVISOR));
                stop();
                throw new CommandFailedException(reason);
            }
        }
    }
}
