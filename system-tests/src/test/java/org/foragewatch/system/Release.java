package org.foragewatch.system;

import java.nio.file.Path;

/** The release archive, made from the jars as they are. */
final class Release {
    private Release() {}

    /** Makes the archive in a folder, unpacks it there, and returns the top folder of its files. */
    static Path unpackIn(Path folder) {
        var release = new ProcessBuilder(
                RunningSystem.CHECKOUT.resolve("deploy/release").toString(), folder.toString());
        release.environment().put("FORAGEWATCH_NO_BUILD", "1");
        String archive = Invocation.start(release).finish().succeeded().out().strip();
        Invocation.start(new ProcessBuilder("tar", "-xzf", archive, "-C", folder.toString()))
                .finish()
                .succeeded();
        return Path.of(archive.replaceFirst("\\.tar\\.gz$", ""));
    }
}
