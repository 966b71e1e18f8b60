package org.foragewatch.launcher.local;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.foragewatch.launcher.CommandFailedException;

/** The copy of the jars that a system runs from, so that rebuilding the checkout does not disturb it. */
record AppCopy(Home home) {
    void install(Path checkout) throws IOException {
        remove();
        Path release = checkout.resolve("app");
        if (Files.isDirectory(release.resolve("launcher"))) {
            PathUtils.copyDirectory(release, home.app());
            return;
        }
        Files.createDirectories(launcherJar().getParent());
        Files.copy(built(checkout.resolve("launcher/target/foragewatch.jar")), launcherJar());
        PathUtils.copyDirectory(
                checkout.resolve("launcher/target/lib"), launcherJar().resolveSibling("lib"));
        for (Component service : Component.SERVICES) {
            Path jar = built(checkout.resolve(service + "-service/target/quarkus-app/quarkus-run.jar"));
            PathUtils.copyDirectory(jar.getParent(), serviceJar(service).getParent());
        }
    }

    void remove() throws IOException {
        if (Files.exists(home.app())) {
            PathUtils.deleteDirectory(home.app());
        }
    }

    Path serviceJar(Component service) {
        return home.app().resolve(service + "/quarkus-run.jar");
    }

    /** Copies the migrations in a service's jars to a folder, and returns it. */
    Path extractMigrations(Component service) throws IOException {
        Path scripts = Files.createDirectories(home.app().resolve("migrations/" + service));
        for (Path jar : list(home.app().resolve(service.toString()), "**/{app/,lib/main/org.foragewatch.}*.jar")) {
            try (FileSystem content = FileSystems.newFileSystem(jar)) {
                for (Path script : list(content.getPath("/"), "/db/migration/*.sql")) {
                    Files.copy(script, scripts.resolve(script.getFileName().toString()));
                }
            }
        }
        return scripts;
    }

    private static List<Path> list(Path folder, String glob) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(folder.getFileSystem().getPathMatcher("glob:" + glob)::matches)
                    .toList();
        }
    }

    /** The command that runs one of the launcher's own main classes on this home. */
    List<String> command(Class<?> main, String maxHeap) {
        return List.of(
                Processes.java(),
                "-Xms16m",
                "-Xmx" + maxHeap,
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+ExitOnOutOfMemoryError",
                "-Djava.net.preferIPv4Stack=true",
                "-Djava.io.tmpdir=" + home.tmp(),
                "-cp",
                launcherJar().toString(),
                main.getName(),
                home.root().toString());
    }

    private Path launcherJar() {
        return home.app().resolve("launcher/foragewatch.jar");
    }

    private static Path built(Path jar) {
        if (Files.notExists(jar)) {
            throw new CommandFailedException(jar + " has not been built. Run ./mvnw package -DskipTests.");
        }
        return jar;
    }
}
