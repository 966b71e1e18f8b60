package org.foragewatch.launcher.local;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.io.file.PathUtils;
import org.foragewatch.launcher.CommandFailedException;

/** PostgreSQL's programs, which arrive as an archive inside a Maven artifact. */
record PostgresBinaries(Path folder) {
    private static final String DIGEST_FILE = "archive.sha256";

    String program(String name) {
        return folder.resolve("bin").resolve(name).toString();
    }

    /** Puts this build's programs in the folder, in place of any others. All releases of one major version share data. */
    void install() throws IOException {
        String digest;
        try (InputStream archive = archive()) {
            digest = DigestUtils.sha256Hex(archive);
        }
        Path installed = folder.resolve(DIGEST_FILE);
        if (Files.exists(installed) && Files.readString(installed).equals(digest)) {
            return;
        }
        Path draft = folder.resolveSibling("unpacking");
        deleteIfExists(draft);
        unpack(draft);
        Files.writeString(draft.resolve(DIGEST_FILE), digest);
        deleteIfExists(folder);
        Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
    }

    private static void deleteIfExists(Path programs) throws IOException {
        if (Files.exists(programs)) {
            PathUtils.deleteDirectory(programs);
        }
    }

    private static void unpack(Path draft) throws IOException {
        try (var tar = new TarArchiveInputStream(new XZCompressorInputStream(new BufferedInputStream(archive())))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path target = entry.resolveIn(draft);
                Files.createDirectories(entry.isDirectory() ? target : target.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(target, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, target);
                    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rwxr-xr-x"));
                }
            }
        }
    }

    private static InputStream archive() {
        String os = System.getProperty("os.name");
        String processor = System.getProperty("os.arch");
        String system = os.startsWith("Mac") ? "darwin" : os.toLowerCase(Locale.ROOT);
        String architecture = processor.replace("amd64", "x86_64").replace("aarch64", "arm_64");
        InputStream archive =
                PostgresBinaries.class.getResourceAsStream("/postgres-" + system + "-" + architecture + ".txz");
        if (archive == null) {
            throw new CommandFailedException("This build has no PostgreSQL for %s on %s.".formatted(os, processor));
        }
        return archive;
    }
}
