package org.foragewatch.deploy.local;

import static org.foragewatch.deploy.local.Component.FITTING;
import static org.foragewatch.deploy.local.Component.INGEST;
import static org.foragewatch.deploy.local.Component.KAFKA;
import static org.foragewatch.deploy.local.Component.LINKING;
import static org.foragewatch.deploy.local.Component.REPORT;
import static org.foragewatch.deploy.local.Component.SIMULATION;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** How each service is started. Secrets travel in the environment, since anyone can read a command line. */
record Services(Home home, Ports ports) {
    private static final List<String> JAVA_OPTIONS = List.of(
            "-Xms64m",
            "-Xmx1g",
            "-XX:+UseSerialGC",
            // Give memory back after a large upload or analysis.
            "-XX:MinHeapFreeRatio=20",
            "-XX:MaxHeapFreeRatio=40",
            "-XX:-ShrinkHeapInSteps",
            "-XX:+ExitOnOutOfMemoryError",
            "-Djava.net.preferIPv4Stack=true");

    ProcessBuilder command(Component service) throws IOException {
        var builder = new ProcessBuilder(Processes.java());
        List<String> command = builder.command();
        command.addAll(JAVA_OPTIONS);
        if (service != FITTING && service != SIMULATION) {
            // Starts faster and needs less memory; only the mathematics repays the optimising compiler.
            command.add("-XX:TieredStopAtLevel=1");
        }
        Pattern.compile("\\S+")
                .matcher(builder.environment().getOrDefault("FORAGEWATCH_JAVA_OPTIONS", ""))
                .results()
                .forEach(option -> command.add(option.group()));
        command.addAll(List.of("-jar", new AppCopy(home).serviceJar(service).toString()));
        configure(service, builder.environment());
        return builder;
    }

    private void configure(Component service, Map<String, String> environment) throws IOException {
        Servers servers = Servers.read(home);
        DatabaseServer database = servers.database(home);
        environment.put("QUARKUS_HTTP_HOST", Ports.LOOPBACK);
        environment.put("QUARKUS_HTTP_PORT", String.valueOf(ports.of(service)));
        environment.put("FORAGEWATCH_DB_URL", database.url());
        environment.put("FORAGEWATCH_DB_USER", database.role(service));
        environment.put("FORAGEWATCH_DB_PASSWORD", home.password(service));
        environment.put("KAFKA_BOOTSTRAP_SERVERS", servers.external(KAFKA).orElse(ports.address(KAFKA)));
        switch (service) {
            case INGEST ->
                environment.put("FORAGEWATCH_UPLOAD_DIR", home.uploads().toString());
            case REPORT -> {
                for (Component other : List.of(INGEST, LINKING, FITTING, SIMULATION)) {
                    environment.put("FORAGEWATCH_" + other.name() + "_URL", ports.url(other));
                }
            }
            default -> environment.remove(LocalSystem.TOKEN_VARIABLE);
        }
    }
}
