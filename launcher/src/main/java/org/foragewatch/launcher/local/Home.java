package org.foragewatch.launcher.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;

/** The folder that holds all of one system's state. */
public record Home(Path root) {
    static final FileAttribute<?> OWNER_ONLY =
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"));
    private static final SecureRandom RANDOM = new SecureRandom();

    /** Resolves links, so that every spelling of the folder recognises the same processes. */
    public static Home at(Path folder) throws IOException {
        return new Home(folder.toFile().getCanonicalFile().toPath());
    }

    /** Creates the folders and database passwords that are missing. */
    void create() throws IOException {
        for (String folder : List.of("run", "logs", "secrets", "postgres", "kafka", "uploads", "tmp")) {
            Files.createDirectories(root.resolve(folder), OWNER_ONLY);
        }
        secret(passwordFile(Component.POSTGRES));
        for (Component service : Component.SERVICES) {
            secret(passwordFile(service));
        }
    }

    public Path log(Component component) {
        return root.resolve("logs").resolve(component + ".log");
    }

    public Path tokenFile() {
        return root.resolve("token");
    }

    Path pidFile(Component component) {
        return root.resolve("run").resolve(component + ".pid");
    }

    /** Holds the front door's URL, from the moment that the system is ready until it stops. */
    Path addressFile() {
        return root.resolve("run/address");
    }

    /** Where the supervisor says why it could not start the system. */
    Path failureFile() {
        return root.resolve("run/failure");
    }

    Path lockFile() {
        return root.resolve("run/lock");
    }

    Path portsFile() {
        return root.resolve("ports.json");
    }

    Path serversFile() {
        return root.resolve("secrets/servers.json");
    }

    public Path watches() {
        return root.resolve("watches");
    }

    Path app() {
        return root.resolve("app");
    }

    Path uploads() {
        return root.resolve("uploads");
    }

    /** The temporary files of its Java processes, such as unpacked uploads. */
    Path tmp() {
        return root.resolve("tmp");
    }

    Path kafka() {
        return root.resolve("kafka");
    }

    Path postgres() {
        return root.resolve("postgres");
    }

    String password(Component role) throws IOException {
        return Files.readString(passwordFile(role)).strip();
    }

    Path passwordFile(Component role) {
        return root.resolve("secrets").resolve(role + ".password");
    }

    /** Reads a secret, generating it on first use. */
    static String secret(Path file) throws IOException {
        if (Files.notExists(file) || Files.readString(file).isBlank()) {
            byte[] bytes = new byte[24];
            RANDOM.nextBytes(bytes);
            write(file, HexFormat.of().formatHex(bytes) + "\n");
        }
        return Files.readString(file).strip();
    }

    /** Writes a file that only its owner can read, and that no reader sees half written. */
    public static void write(Path file, String text) throws IOException {
        Path draft = Files.createTempFile(file.getParent(), ".draft", null);
        Files.writeString(draft, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
