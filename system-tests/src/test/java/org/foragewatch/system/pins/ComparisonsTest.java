package org.foragewatch.system.pins;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row edits a released sample, and gives the complaint that must follow. An addition must draw none. */
class ComparisonsTest {
    private static final String TYPES = """
            public class Api {
                public record Fit(double theta) {}
                public interface Model { Fit fit(java.util.List<String> stocks); default int version() { return 1; } }
                public enum Role { PRIMARY, SECONDARY }
                public static void load() {}
                static void hidden() {}
            }""";

    private static final String ROUTES = """
            paths:
              /fits:
                post:
                  operationId: fit
                  parameters: [{name: lag, in: query, schema: {type: integer, maximum: 5, default: 0}}]
                  requestBody: {content: {json: {schema: {required: [kind], properties: {kind: {enum: [a, b]}}}}}}
                  responses:
                    201: {content: {json: {schema: {required: [theta], properties: {theta: {type: number}}}}}}""";

    private static final String TOPICS = """
            operations: {tell: {action: send, channel: {address: out}}}
            channels:
              one: {address: in, messages: {m: {name: asked.v1, payload: {required: [kind]}}}}
              two:
                address: "out"
                messages:
                  m: {name: found.v1, payload: {required: [id]}, traits: [{headers: {properties: {ce_id: {}}}}]}""";

    private static final String HELP = """
            Usage: foragewatch logs [-n=N] [--json] DATASET
            Show a log.
                  DATASET     Its name.
                  --json      As JSON.
              -n, --lines=N   Lines of each log (default:
                                100).
            Commands:
              analyse, analyze  Run one.""";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            double theta                 | double effect                    | has lost: double theta()
            double theta)                | double theta, int n)             | has lost: new(double)
            double theta) {              | double theta, int n) { public Fit(double t) { this(t, 0); } |
            List<String>                 | List<Integer>                    | has lost: Api$Fit fit(List<String>)
            default int                  | void reset(); default int        | now needs an implementation of reset()
            default int version() { return 1; } | int version();            | now needs an implementation of version()
            default int                  | default void reset() {} default int |
            ', SECONDARY'                | ''                               | has lost: static Api$Role SECONDARY
            SECONDARY                    | SECONDARY, OTHER                 |
            public enum                  | enum                             | enum Api$Role is gone
            public class                 | public final class               | has lost: can be extended
            load()                       | load() throws Exception          | has lost: static void load()
            static void hidden           | public static void shown         |
            """)
    void publicTypes(String before, String after, String complaint) throws IOException {
        assertVerdict(compiled(TYPES), compiled(edited(TYPES, before, after)), complaint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /fits                  | /models                            | POST /fits is gone
            paths:                 | 'paths:\\n  /new: {get: {responses: {}}}' |
            'name: lag'            | 'name: delay'                      | query parameter lag is gone
            'in: query'            | 'in: query, required: true'        | now needs query parameter lag
            '[{name'               | '[{name: seed, in: query}, {name'  |
            'maximum: 5'           | 'maximum: 4'                       | now needs at most 4
            'maximum: 5'           | 'maximum: 9'                       |
            'default: 0'           | 'default: 1'                       | has lost: default 0
            '[kind]'               | '[kind, seed]'                     | now needs the field seed
            '[kind]'               | '[]'                               |
            '[a, b]'               | '[a]'                              | has lost: may be b
            '[a, b]'               | '[a, b, c]'                        |
            'Id: fit'              | 'Id: fit\\n      security: [{token: []}]' | now needs a token
            201                    | 200                                | POST /fits 201 is gone
            '[theta]'              | '[]'                               | has lost: always has theta
            '[theta], properties: {' | '[theta, n], properties: {n: {type: integer}, ' |
            'type: number'         | 'type: [number, "null"]'           | now needs a reader of null
            """)
    void routes(String before, String after, String complaint) throws JsonProcessingException {
        var yaml = new YAMLMapper();
        assertVerdict(
                ApiContracts.ofOpenApi(yaml.readTree(ROUTES)),
                ApiContracts.ofOpenApi(yaml.readTree(edited(ROUTES, before, after))),
                complaint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "out"    | elsewhere        | out is gone
            found.v1 | found.v2         | out found.v1 data is gone
            ce_id    | id               | headers /ce_id is gone
            '[id]'   | '[]'             | has lost: always has id
            '[id]'   | '[id, version]'  |
            '[kind]' | '[kind, seed]'   | now needs the field seed
            """)
    void topics(String before, String after, String complaint) throws JsonProcessingException {
        var yaml = new YAMLMapper();
        assertVerdict(
                ApiContracts.ofAsyncApi(yaml.readTree(TOPICS)),
                ApiContracts.ofAsyncApi(yaml.readTree(edited(TOPICS, before, after))),
                complaint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '-n, --lines'  | '    --lines'                  | has lost: -n VALUE
            '--json  '     | --json=HOW                     | has lost: --json
            '[--json]'     | --json                         | now needs --json
            100            | 50                             | has lost: --lines defaults to 100
            ', analyze'    | ''                             | has lost: command analyze
            Its name.      | 'Its name.\\n      KIND  Which.'   | now needs argument 2
            Its name.      | 'Its name.\\n      [KIND]  Which.' |
            As JSON.       | 'In JSON.\\n      --csv  As CSV.'  |
            Run one.       | 'Run one.\\n  follow  Follow.'     |
            """)
    void commands(String before, String after, String complaint) {
        assertVerdict(commandOf(HELP), commandOf(edited(HELP, before, after)), complaint);
    }

    private static void assertVerdict(Contract released, Contract current, String complaint) {
        Contract pinned = Contract.parse(released.toString());
        if (complaint == null) {
            assertThat(current.breaks(pinned)).isEmpty();
        } else {
            assertThat(current.breaks(pinned)).anyMatch(broken -> broken.endsWith(complaint));
        }
    }

    private static String edited(String sample, String before, String after) {
        assertThat(sample).containsOnlyOnce(before);
        return sample.replace(before, after.translateEscapes());
    }

    private static Contract commandOf(String help) {
        var contract = new Contract();
        new CommandHelp("logs", help).addTo(contract);
        return contract;
    }

    private Contract compiled(String source) throws IOException {
        Path file = Files.writeString(Files.createTempDirectory(folder, null).resolve("Api.java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-cp", "", file.toString()))
                .isZero();
        return PublicTypes.of(new ClassFileImporter().importPath(file.getParent()));
    }
}
