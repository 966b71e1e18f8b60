package org.foragewatch.system;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/**
 * A second system, whose {@code science} has one more analysis and one more line in {@code Catalog}, and in which nothing
 * else differs. The two files are compiled into copies of the packaged jars, which saves building the services again.
 * The analysis joins a package that exists, since Quarkus lists a jar's packages when it builds a service.
 */
public final class SystemWithAddedKind implements AutoCloseable {
    private static final Path ANALYSIS = Path.of("src/test/resources/added-kind/LengthsAnalysis.java");
    private static final Path CATALOG =
            RunningSystem.CHECKOUT.resolve("science/src/main/java/org/foragewatch/science/Catalog.java");
    private static final String LIST = "ENTRIES = List.of(";
    private static final String LINE = "new Entry(Stage.FITTING, new org.foragewatch.science.demo.LengthsAnalysis()),";

    private final SpareHome home = new SpareHome();
    private final Path release;

    /** @param folder an empty one, to hold the changed release */
    public SystemWithAddedKind(Path folder) throws IOException {
        release = folder;
    }

    public RunningSystem start() throws IOException {
        Path built = RunningSystem.CHECKOUT.resolve("launcher/target");
        Path launcher = Files.createDirectories(release.resolve("app/launcher"));
        Files.copy(built.resolve("foragewatch.jar"), launcher.resolve("foragewatch.jar"));
        PathUtils.copyDirectory(built.resolve("lib"), launcher.resolve("lib"));
        Path classes = compile(launcher.resolve("lib"));
        for (String service : RunningSystem.SERVICES) {
            Path app = release.resolve("app/" + service);
            PathUtils.copyDirectory(RunningSystem.CHECKOUT.resolve(service + "-service/target/quarkus-app"), app);
            try (var jars = Files.newDirectoryStream(app.resolve("lib/main"), "org.foragewatch.science-*.jar");
                    FileSystem science =
                            FileSystems.newFileSystem(jars.iterator().next());
                    Stream<Path> files = Files.walk(classes)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Files.copy(
                            file,
                            science.getPath(classes.relativize(file).toString()),
                            StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
        Path script = Files.copy(
                RunningSystem.CHECKOUT.resolve("foragewatch"),
                release.resolve("foragewatch"),
                StandardCopyOption.COPY_ATTRIBUTES);
        ProcessBuilder up = home.system().command("up", "--no-demo");
        up.command().set(0, script.toString());
        Invocation.start(up).finish().succeeded();
        return home.system();
    }

    private Path compile(Path libraries) throws IOException {
        Path catalog = Files.writeString(
                release.resolve("Catalog.java"), Files.readString(CATALOG).replace(LIST, LIST + LINE));
        Path classes = release.resolve("classes");
        String javac = Path.of(System.getProperty("java.home"), "bin/javac").toString();
        Invocation.start(new ProcessBuilder(
                        javac,
                        "-parameters",
                        "-proc:none",
                        "-cp",
                        libraries + "/*",
                        "-d",
                        classes.toString(),
                        catalog.toString(),
                        ANALYSIS.toString()))
                .finish()
                .succeeded();
        return classes;
    }

    @Override
    public void close() throws IOException {
        home.close();
    }
}
