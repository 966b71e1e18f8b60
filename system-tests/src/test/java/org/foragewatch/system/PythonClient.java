package org.foragewatch.system;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What OpenAPI Generator makes of the document that a system serves. */
record PythonClient(String python, Path folder, RunningSystem system) {
    private static final String SETTING = "FORAGEWATCH_PYTHON";
    private static final String IMPORTS = "import dateutil, urllib3; from pydantic import ConfigDict, validate_call";

    /** Skips the calling test if no Python is named and the usual one lacks the client's libraries. */
    static PythonClient generate(RunningSystem system, Path folder) throws IOException {
        String python = System.getenv(SETTING);
        if (python == null) {
            python = Programs.locate("python3");
            assumeTrue(
                    Invocation.start(new ProcessBuilder(python, "-c", IMPORTS))
                                    .finish()
                                    .status()
                            == 0,
                    "Set " + SETTING + " to a Python that has pydantic 2, urllib3 2 and python-dateutil");
        }
        Path document = Files.writeString(
                folder.resolve("openapi.json"),
                system.anonymous().get("/openapi.json").asString());
        var generator = new ProcessBuilder(Programs.JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
        generator.command().addAll(List.of("-jar", "target/openapi-generator-cli.jar", "generate", "-g", "python"));
        generator.command().addAll(List.of("--package-name", "foragewatch_client"));
        generator.command().addAll(List.of("-i", document.toString(), "-o", folder.toString()));
        Programs.run(generator);
        return new PythonClient(python, folder, system);
    }

    /** Runs a script that must succeed, and returns what it printed. */
    String run(String script, String... arguments) {
        var command = new ProcessBuilder(python, "-c", script).directory(folder.toFile());
        command.command().addAll(List.of(arguments));
        command.environment().putAll(Map.of("FORAGEWATCH_URL", system.baseUrl(), "FORAGEWATCH_TOKEN", system.token()));
        return Programs.run(command);
    }
}
