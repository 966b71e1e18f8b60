package org.foragewatch.benchmarks;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.ToLongBiFunction;

/** The libraries of another checkout, loaded beside this one's so that the two can take turns in one process. */
final class OtherBuild implements AutoCloseable {

    private final URLClassLoader loader;

    OtherBuild(Path checkout) throws IOException {
        Path jar = checkout.resolve("benchmarks/target/benchmarks.jar");
        BenchmarkException.require(
                Files.isRegularFile(jar), jar + " is missing: run ./mvnw package -DskipTests in " + checkout);
        // Its jar names its libraries, which therefore come before anything of this build.
        URL own = OtherBuild.class.getProtectionDomain().getCodeSource().getLocation();
        loader = new URLClassLoader(new URL[] {jar.toUri().toURL(), own}, ClassLoader.getPlatformClassLoader());
    }

    /** A {@link WholeUpload} that runs on that build. */
    @SuppressWarnings("unchecked")
    ToLongBiFunction<Path, Map<String, String>> wholeUpload() {
        try {
            return (ToLongBiFunction<Path, Map<String, String>>) loader.loadClass(WholeUpload.class.getName())
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("That build has no reader that this one can call", e);
        }
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
