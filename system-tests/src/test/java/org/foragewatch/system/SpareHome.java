package org.foragewatch.system;

import java.io.IOException;
import java.nio.file.Files;
import org.apache.commons.io.file.PathUtils;

/** An empty home beside the shared system's. Closing stops what was started in it, and deletes it. */
final class SpareHome implements AutoCloseable {
    private final RunningSystem system;

    SpareHome() throws IOException {
        system = new RunningSystem(Files.createTempDirectory("foragewatch"));
        system.setJavaOptions("");
    }

    RunningSystem system() {
        return system;
    }

    @Override
    public void close() throws IOException {
        system.run("down").succeeded();
        PathUtils.deleteDirectory(system.home());
    }
}
