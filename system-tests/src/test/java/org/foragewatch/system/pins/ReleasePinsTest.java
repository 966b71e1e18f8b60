package org.foragewatch.system.pins;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.foragewatch.system.Invocation;
import org.foragewatch.system.Modules;
import org.foragewatch.system.RunningSystem;
import org.foragewatch.system.contract.ApiDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** None of these starts the system. */
class ReleasePinsTest {
    private static final String PINS = "system-tests/src/test/resources/pins/";

    @ParameterizedTest
    @ValueSource(strings = {"science", "formats", "ledger", "events"})
    void aLibraryKeepsItsCoordinatesAndPublicTypes(String artifact) throws IOException {
        assertKeeps(artifact + ".types.txt", PublicTypes.of(Modules.classesOf(artifact)));
    }

    @Test
    void everyRouteKeepsItsParametersAndFields() {
        Contract released = ApiContracts.ofOpenApi(document(PINS + "openapi.yaml"));

        assertThat(ApiContracts.ofOpenApi(document("report-service/src/main/resources/META-INF/openapi.yaml"))
                        .breaks(released))
                .isEmpty();
    }

    @Test
    void everyTopicKeepsItsEventsWithTheirHeadersAndFields() {
        Contract released = ApiContracts.ofAsyncApi(document(PINS + "asyncapi.yaml"));

        assertThat(ApiContracts.ofAsyncApi(document("docs/asyncapi.yaml")).breaks(released))
                .isEmpty();
    }

    @Test
    void everyCommandKeepsItsOptionsAndArguments() throws IOException {
        var commands = new Contract();
        Stream.concat(helpFrom("foragewatch"), helpFrom("foragewatch bench")).forEach(help -> help.addTo(commands));

        assertKeeps("commands.txt", commands);
    }

    /** The help of a command, and of all those under it. */
    private static Stream<CommandHelp> helpFrom(String command) {
        var script =
                new ProcessBuilder(("./" + command + " --help").split(" ")).directory(RunningSystem.CHECKOUT.toFile());
        script.environment().put("FORAGEWATCH_NO_BUILD", "1");
        var help = new CommandHelp(
                command, Invocation.start(script).finish().succeeded().out());
        List<CommandHelp> under = help.subcommands().parallelStream()
                .flatMap(name -> helpFrom(command + " " + name))
                .toList();
        return Stream.concat(Stream.of(help), under.stream());
    }

    private static JsonNode document(String file) {
        return ApiDocument.read(file).root();
    }

    private static void assertKeeps(String pin, Contract current) throws IOException {
        Path file = RunningSystem.CHECKOUT.resolve(PINS + pin);

        assertThat(current.breaks(Contract.parse(Files.readString(file))))
                .as("Breaks of %s", pin)
                .isEmpty();
        if (Boolean.getBoolean("pins.extend")) {
            Files.writeString(file, current.toString());
        }
    }
}
