package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the README's example as a newcomer would. Under root, it does so as root and again as {@code nobody}. */
@EnabledIfSystemProperty(named = "drill.full", matches = "true", disabledReason = "./foragewatch drill install runs it")
@Timeout(value = 12, unit = TimeUnit.MINUTES)
@Slow
class InstallDrillTest {
    private static final String NOBODY = "65534";
    private static final String RUNTIME_MODULES = "java.se,jdk.charsets,jdk.crypto.ec,jdk.jfr,jdk.localedata,"
            + "jdk.management,jdk.naming.dns,jdk.net,jdk.security.auth,jdk.unsupported,jdk.zipfs";

    @TempDir
    private Path folder;

    static Stream<String> users() {
        String me = System.getProperty("user.name");
        return me.equals("root") ? Stream.of(me, "nobody") : Stream.of(me);
    }

    @ParameterizedTest
    @MethodSource("users")
    void theReleaseArchiveRunsTheExampleWithOnlyAJre(String user) throws IOException {
        Path jre = folder.resolve("jre");
        run(
                Path.of(System.getProperty("java.home"), "bin/jlink").toString(),
                "--add-modules",
                RUNTIME_MODULES,
                "--output",
                jre.toString());
        assertThat(jre.resolve("bin/javac")).doesNotExist();

        runExample("the release archive", Release.unpackIn(folder), user, jre);
    }

    @ParameterizedTest
    @MethodSource("users")
    void aCloneBuildsItselfAndRunsTheExample(String user) throws IOException {
        Path clone = folder.resolve("clone");
        run("git", "clone", "--quiet", RunningSystem.CHECKOUT.toUri().toString(), clone.toString());
        // The drill stays on this machine, so the newcomer gets the libraries that have been downloaded already.
        Path maven = Files.createDirectory(folder.resolve(".m2"));
        for (String cache : List.of("repository", "wrapper")) {
            run(
                    "cp",
                    "-R",
                    Path.of(System.getProperty("user.home"), ".m2", cache).toString(),
                    maven.toString());
        }

        runExample("a clone", clone, user, Path.of(System.getProperty("java.home")));
    }

    private void runExample(String what, Path root, String user, Path java) throws IOException {
        List<String> example = Documents.example(root);
        var shell = new ProcessBuilder().directory(root.toFile());
        List<String> prefix = List.of("bash", "-ec");
        if (!user.equals(System.getProperty("user.name"))) {
            run("chown", "-R", NOBODY + ":" + NOBODY, folder.toString());
            prefix = List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups", "bash", "-ec");
        }
        shell.environment().keySet().removeIf(name -> name.startsWith("FORAGEWATCH_") || name.startsWith("MAVEN_"));
        shell.environment()
                .putAll(Map.of(
                        "HOME", folder.toString(),
                        "JAVA_HOME", java.toString(),
                        "MAVEN_OPTS", "-Duser.home=" + folder,
                        "MAVEN_ARGS", "--offline",
                        "FORAGEWATCH_PORT", String.valueOf(RunningSystem.freePort())));
        long start = System.nanoTime();
        try {
            for (String line : example) {
                run(shell, prefix, line).succeeded();
            }
        } finally {
            run(shell, prefix, "./foragewatch down");
        }
        Drill.report(
                "install",
                "%s, as %s: the README's %d commands ran in %.0f s",
                what,
                user,
                example.size(),
                Drill.secondsSince(start));
    }

    private static Invocation run(ProcessBuilder shell, List<String> prefix, String line) {
        return Invocation.start(shell.command(
                        Stream.concat(prefix.stream(), Stream.of(line)).toList()))
                .finish();
    }

    private static void run(String... command) {
        Invocation.start(new ProcessBuilder(command)).finish().succeeded();
    }
}
