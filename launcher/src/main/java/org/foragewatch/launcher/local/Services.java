package org.foragewatch.launcher.local;

import static org.foragewatch.launcher.local.Component.FITTING;
import static org.foragewatch.launcher.local.Component.INGEST;
import static org.foragewatch.launcher.local.Component.KAFKA;
import static org.foragewatch.launcher.local.Component.LINKING;
import static org.foragewatch.launcher.local.Component.REPORT;
import static org.foragewatch.launcher.local.Component.SIMULATION;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** How each service is started. Secrets travel in the environment, since anyone can read a command line. */
record Services(Home home, Ports ports) {
    private static final String COMPILER_DIRECTIVES = "compiler-directives.json";
    private static final List<String> JAVA_OPTIONS = List.of(
            // Room for an upload's garbage to die young: a full collection holds its findings up by a tenth of a
            // second.
            "-Xms104m",
            "-XX:NewSize=52m",
            "-XX:SurvivorRatio=3",
            "-XX:MetaspaceSize=128m",
            "-Xmx1g",
            "-XX:+UseSerialGC",
            // Give memory back after a large upload or analysis.
            "-XX:MinHeapFreeRatio=20",
            "-XX:MaxHeapFreeRatio=40",
            "-XX:-ShrinkHeapInSteps",
            "-XX:+ExitOnOutOfMemoryError",
            "-Djava.net.preferIPv4Stack=true");

    ProcessBuilder command(Component service) throws IOException {
        var builder = new ProcessBuilder(new ArrayList<>());
        List<String> command = builder.command();
        if (service == SIMULATION) {
            // On few cores its long jobs would otherwise hold up the quick findings and the pages.
            command.addAll(List.of("nice", "-n", "10"));
        }
        command.add(Processes.java());
        command.addAll(JAVA_OPTIONS);
        command.add("-Djava.io.tmpdir=" + home.tmp());
        command.addAll(compilerOptions(service));
        Pattern.compile("\\S+")
                .matcher(builder.environment().getOrDefault("FORAGEWATCH_JAVA_OPTIONS", ""))
                .results()
                .forEach(option -> command.add(option.group()));
        command.addAll(List.of("-jar", new AppCopy(home).serviceJar(service).toString()));
        configure(service, builder.environment());
        return builder;
    }

    /** Only the mathematics repays the optimising compiler. On anything else it costs more time and memory than it saves. */
    private List<String> compilerOptions(Component service) throws IOException {
        if (service != FITTING && service != SIMULATION) {
            return List.of("-XX:TieredStopAtLevel=1");
        }
        Path directives = home.app().resolve(COMPILER_DIRECTIVES);
        try (InputStream bundled = Services.class.getResourceAsStream("/" + COMPILER_DIRECTIVES)) {
            Files.copy(bundled, directives, StandardCopyOption.REPLACE_EXISTING);
        }
        return List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:CompilerDirectivesFile=" + directives);
    }

    private void configure(Component service, Map<String, String> environment) throws IOException {
        Servers servers = Servers.read(home);
        DatabaseServer database = servers.database(home);
        // Or glibc keeps freed memory for each of many threads.
        environment.putIfAbsent("MALLOC_ARENA_MAX", "2");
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
