package org.foragewatch.launcher.local;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.foragewatch.launcher.CommandFailedException;

/** The background process that starts a home's servers and services, restarts any that dies, and stops them all. */
final class Supervisor {
    private static final Duration START_LIMIT = Duration.ofMinutes(5);
    private static final long POLL_MILLIS = 250;

    private final Home home;
    private final Ports ports;
    private final Processes processes;
    private final List<SupervisedProcess> children = new ArrayList<>();
    private final Set<Component> unrotatable = EnumSet.noneOf(Component.class);
    private Instant startDeadline = Instant.now().plus(START_LIMIT);
    private boolean stopping;

    private Supervisor(Home home) throws IOException {
        this.home = home;
        this.ports = Ports.read(home);
        this.processes = new Processes(home);
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Home home = Home.at(Path.of(args[0]));
        var supervisor = new Supervisor(home);
        Runtime.getRuntime().addShutdownHook(new Thread(supervisor::stopAll));
        try {
            supervisor.startAll(Stream.of(args).skip(1).map(Path::of).findFirst());
        } catch (Exception e) {
            String reason = e instanceof CommandFailedException ? String.valueOf(e.getMessage()) : e.toString();
            log(reason);
            Home.write(home.failureFile(), reason);
            System.exit(1);
        }
        while (supervisor.restartDeadProcesses()) {
            supervisor.rotateLogs();
            Thread.sleep(POLL_MILLIS);
        }
    }

    static void log(String message) {
        System.out.println(Instant.now() + " " + message);
    }

    private void startAll(Optional<Path> backup) throws Exception {
        Servers servers = Servers.read(home);
        Optional<String> externalKafka = servers.external(Component.KAFKA);
        if (externalKafka.isPresent()) {
            new ExternalBroker(externalKafka.get()).createTopics(System.getenv());
        } else {
            var kafka = new ProcessBuilder(new AppCopy(home).command(Broker.class, "384m"));
            kafka.environment().remove(LocalSystem.TOKEN_VARIABLE);
            start(Component.KAFKA, kafka);
        }
        if (servers.external(Component.POSTGRES).isEmpty()) {
            var postgres = new Postgres(home);
            postgres.install();
            start(Component.POSTGRES, postgres.server(ports));
        }
        DatabaseServer database = servers.database(home);
        await(Component.POSTGRES, database::provision);
        if (backup.isPresent()) {
            new BackupLoader(home, database).load(backup.get());
            log("Loaded " + backup.get());
            startDeadline = Instant.now().plus(START_LIMIT);
        }

        var services = new Services(home, ports);
        for (Component service : Component.SERVICES) {
            start(service, services.command(service));
        }
        await(Component.KAFKA, () -> externalKafka.isPresent() || accepts(ports.of(Component.KAFKA)));
        for (Component service : Component.SERVICES) {
            await(service, () -> answers(ports.url(service) + "/q/health/ready"));
        }
        await(Component.REPORT, () -> answers(ports.url(Component.REPORT) + "/api/v1/status"));
        Home.write(home.addressFile(), ports.url(Component.REPORT) + "\n");
        log("Ready");
    }

    private synchronized void start(Component component, ProcessBuilder command) throws IOException {
        if (!stopping) {
            children.add(new SupervisedProcess(component, command, processes));
        }
    }

    /** While the system starts, a child's death is a fault to report, which restarting would only hide. */
    private void await(Component component, Callable<Boolean> ready) throws Exception {
        while (!ready.call()) {
            requireAllAlive();
            if (Instant.now().isAfter(startDeadline)) {
                String problem = "%s was not ready after %d minutes".formatted(component, START_LIMIT.toMinutes());
                throw new CommandFailedException(Logs.explain(problem, home.log(component)));
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    private synchronized void requireAllAlive() throws IOException {
        if (stopping) {
            throw new CommandFailedException("ForageWatch was stopped while it was starting.");
        }
        for (SupervisedProcess child : children) {
            if (!child.isAlive()) {
                throw new CommandFailedException(
                        Logs.explain(child.component() + " could not start", home.log(child.component())));
            }
        }
    }

    private synchronized boolean restartDeadProcesses() {
        if (stopping) {
            return false;
        }
        for (SupervisedProcess child : children) {
            try {
                child.restartIfDead();
            } catch (IOException e) {
                log("Could not restart %s: %s".formatted(child.component(), e));
            }
        }
        return true;
    }

    private void rotateLogs() {
        for (Component component : Component.values()) {
            try {
                Logs.rotate(home.log(component));
                unrotatable.remove(component);
            } catch (IOException e) {
                if (unrotatable.add(component)) {
                    log("Could not rotate the log of %s: %s".formatted(component, e));
                }
            }
        }
    }

    private synchronized void stopAll() {
        stopping = true;
        try {
            Files.deleteIfExists(home.addressFile());
            processes.stopChildren();
            log("Stopped");
        } catch (IOException | InterruptedException e) {
            log("Could not stop everything: " + e);
        }
    }

    private static boolean accepts(int port) {
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean answers(String url) {
        try {
            var request = (HttpURLConnection) URI.create(url).toURL().openConnection(Proxy.NO_PROXY);
            request.setReadTimeout(15_000);
            int status = request.getResponseCode();
            request.disconnect();
            return status == HttpURLConnection.HTTP_OK;
        } catch (IOException e) {
            return false;
        }
    }
}
