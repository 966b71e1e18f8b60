package org.foragewatch.launcher.local;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.commons.io.file.PathUtils;
import org.foragewatch.launcher.CommandFailedException;

/**
 * A process that runs an empty PostgreSQL and Kafka, without the services, until its standard input closes. So they end
 * with whoever started it, even one who is killed.
 */
public final class ScratchServers {
    private static final long POLL_MILLIS = 50;

    private final Home home;
    private final Processes processes;

    private ScratchServers(Home home) {
        this.home = home;
        this.processes = new Processes(home);
    }

    /** Takes a folder to work in, and a file to write a service's configuration to once both servers are ready. */
    public static void main(String[] args) throws Exception {
        var servers = new ScratchServers(Home.at(Path.of(args[0])));
        Runtime.getRuntime().addShutdownHook(new Thread(servers::stop));
        // Kafka's own threads would keep the process alive.
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            thread.getThreadGroup().uncaughtException(thread, failure);
            System.exit(1);
        });
        Home.write(Path.of(args[1]), servers.start());
        System.in.transferTo(OutputStream.nullOutputStream());
        System.exit(0);
    }

    private String start() throws IOException, InterruptedException, SQLException, ExecutionException {
        clear();
        Ports ports = Ports.assign(home, 0);
        var kafka = new FutureTask<>(() -> {
            Broker.server(home, ports).startup();
            Broker.createTopics(Map.of("bootstrap.servers", ports.address(Component.KAFKA)));
            return null;
        });
        new Thread(kafka).start();
        var database = new Database(home, ports);
        startPostgres(database);
        kafka.get();
        return configuration(database, ports);
    }

    /** Keeps PostgreSQL's programs, which take seconds to unpack. */
    private void clear() throws IOException, InterruptedException {
        processes.stopChildren();
        for (Path data : List.of(home.kafka(), home.postgres().resolve("data"))) {
            if (Files.exists(data)) {
                PathUtils.deleteDirectory(data);
            }
        }
        home.create();
    }

    private void startPostgres(Database database) throws IOException, InterruptedException, SQLException {
        var postgres = new Postgres(home);
        postgres.install();
        ProcessBuilder command = postgres.server(database.ports());
        command.command().add("--fsync=off");
        Process server = processes.start(Component.POSTGRES, command);
        while (!database.provision()) {
            if (!server.isAlive()) {
                throw new CommandFailedException(
                        Logs.explain("PostgreSQL could not start", home.log(Component.POSTGRES)));
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    /** Any service's role would do, since each owns an empty schema. */
    private String configuration(Database database, Ports ports) throws IOException {
        return String.join(
                "\n",
                "foragewatch.db.url=" + database.url(),
                "foragewatch.db.user=" + database.role(Component.INGEST),
                "foragewatch.db.password=" + home.password(Component.INGEST),
                "kafka.bootstrap.servers=" + ports.address(Component.KAFKA));
    }

    /** Kafka runs in this process, and has nothing worth saving. */
    private void stop() {
        try {
            processes.stopChildren();
        } catch (IOException | InterruptedException e) {
            throw new CommandFailedException("PostgreSQL could not be stopped.", e);
        }
    }
}
