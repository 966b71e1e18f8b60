package org.foragewatch.launcher.local;

import java.nio.file.Path;
import java.util.Optional;

/**
 * What a system is started with.
 *
 * @param checkout a built checkout, or an unpacked release
 * @param token the operator's token; without one, the home's own is used or generated
 * @param backup loaded into the database before the services start
 */
public record LaunchOptions(Path checkout, int port, Optional<String> token, Servers servers, Optional<Path> backup) {
    public LaunchOptions restoring(Path file) {
        return new LaunchOptions(checkout, port, token, servers, Optional.of(file));
    }

    public LaunchOptions at(int otherPort) {
        return new LaunchOptions(checkout, otherPort, token, servers, backup);
    }
}
