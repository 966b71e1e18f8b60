package org.foragewatch.system;

import static org.foragewatch.system.RunningSystem.eventually;

import io.restassured.RestAssured;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;

/** A server that plays the agencies, at the loopback address where the system looks for them. */
public final class Agency implements AutoCloseable {
    private final RunningSystem system;
    private final Process process;

    private Agency(RunningSystem system, String... command) throws IOException {
        this.system = system;
        var builder = new ProcessBuilder(command).directory(RunningSystem.CHECKOUT.toFile());
        builder.command().add(String.valueOf(system.agencyPort()));
        process = builder.redirectErrorStream(true)
                .redirectOutput(Path.of("target/agency.log").toFile())
                .start();
        eventually()
                .ignoreExceptions()
                .untilAsserted(() -> new Socket(InetAddress.getLoopbackAddress(), system.agencyPort()).close());
    }

    /** The project's own, whose Baltic cod grows faster with more sprat. */
    public static Agency standIn(RunningSystem system) throws IOException {
        return new Agency(
                system,
                Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "-cp",
                "libraries/testing/target/classes:ingest-service/target/quarkus-app/lib/main/*",
                "org.foragewatch.testing.StandInAgency");
    }

    /** That of the reference data, which replays real assessments. */
    public static Agency replaying(RunningSystem system) throws IOException {
        return new Agency(
                system, "python3", ReferenceData.file("feeds/mock-agency").toString(), "--port");
    }

    /** Sets the replaying agency's switches, such as {@code year=2018}. */
    void set(String switches) {
        RestAssured.post(system.agencyUrl() + "/_mock?" + switches).then().statusCode(200);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
