package org.foragewatch.launcher.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.codec.digest.DigestUtils;
import org.foragewatch.launcher.cli.Sources.Source;
import org.foragewatch.launcher.local.Home;

/**
 * What a watch has imported, kept in the home. Without it a restart would send every file again, and so put old values
 * over newer ones and bring back retracted uploads.
 */
final class ImportedFiles {
    private final Path store;
    private final ObjectNode digests;

    ImportedFiles(Home home, String target, Path folder) throws IOException {
        store = home.watches().resolve(DigestUtils.sha256Hex(target + "\n" + folder) + ".json");
        digests = Files.exists(store)
                ? Api.JSON.readValue(store.toFile(), ObjectNode.class)
                : Api.JSON.createObjectNode();
    }

    boolean holds(Source file) throws IOException {
        return digests.path(file.name()).asText().equals(digestOf(file));
    }

    void add(Source file) throws IOException {
        digests.put(file.name(), digestOf(file));
        Files.createDirectories(store.getParent());
        Home.write(store, digests.toPrettyString());
    }

    private static String digestOf(Source file) throws IOException {
        return new DigestUtils(DigestUtils.getSha256Digest()).digestAsHex(file.path());
    }
}
