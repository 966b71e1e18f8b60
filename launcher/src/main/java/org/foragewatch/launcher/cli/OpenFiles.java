package org.foragewatch.launcher.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the files whose writer has only paused. It knows of none outside Linux, nor of other users' processes. */
final class OpenFiles {
    private OpenFiles() {}

    /** Their {@linkplain BasicFileAttributes#fileKey keys}. */
    static Set<Object> beingWritten() {
        return ProcessHandle.allProcesses()
                .flatMap(process -> Stream.ofNullable(new File("/proc/" + process.pid() + "/fd").listFiles()))
                .flatMap(Stream::of)
                .flatMap(descriptor -> keyIfWritable(descriptor.toPath()).stream())
                .collect(Collectors.toSet());
    }

    /** A descriptor is a link, whose own permissions say how its file was opened. */
    private static Optional<Object> keyIfWritable(Path descriptor) {
        try {
            return Files.getPosixFilePermissions(descriptor, LinkOption.NOFOLLOW_LINKS)
                            .contains(PosixFilePermission.OWNER_WRITE)
                    ? Optional.ofNullable(Files.readAttributes(descriptor, BasicFileAttributes.class)
                            .fileKey())
                    : Optional.empty();
        } catch (IOException closedMeanwhile) {
            return Optional.empty();
        }
    }
}
