package org.foragewatch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.foragewatch.science.analysis.Fingerprint;

/** A peer that is installed, with its sources compiled in a folder that later benchmarks find again. */
record BuiltPeer(String version, Path folder) {

    private static final CSVFormat ANSWER =
            CSVFormat.DEFAULT.builder().setHeader().get();
    private static final int KEY_LENGTH = 12;

    /** What a peer's program prints: on its first line the seconds of the work alone, and then a CSV table. */
    record Answer(double seconds, List<Row> rows) {}

    /** Empty if the peer is not installed. */
    static Optional<BuiltPeer> of(Peer peer, Path cache) {
        try {
            Files.createDirectories(cache);
            Optional<String> version = version(peer, cache);
            return version.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new BuiltPeer(version.get(), build(peer, version.get(), cache)));
        } catch (IOException e) {
            throw new BenchmarkException("The " + peer.name() + " peer could not be built: " + e.getMessage());
        }
    }

    private static Optional<String> version(Peer peer, Path folder) {
        try {
            return Subprocess.run(folder, peer.probe()).lines().findFirst();
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    private static Path build(Peer peer, String version, Path cache) throws IOException {
        Map<String, String> sources = new HashMap<>();
        for (String source : peer.sources()) {
            try (InputStream text = requireNonNull(Peer.class.getResourceAsStream("/peers/" + source), source)) {
                sources.put(source.substring(source.indexOf('/') + 1), new String(text.readAllBytes(), UTF_8));
            }
        }
        // TMB takes minutes to compile, which a change to a script should not cost.
        Map<String, String> compiled = new HashMap<>(sources);
        compiled.keySet().removeIf(name -> name.endsWith(".R"));
        String key = Fingerprint.of(version, compiled, peer.build()).hex().substring(0, KEY_LENGTH);
        Path folder = cache.resolve(peer.name().toLowerCase(Locale.ROOT) + "-" + key);
        write(Files.createDirectories(folder), sources);
        Path built = folder.resolve("built");
        if (!Files.exists(built)) {
            if (!peer.build().isEmpty()) {
                System.err.println("Compiling the " + peer.name() + " peer, for this and later benchmarks.");
                Subprocess.run(folder, peer.build());
            }
            Files.writeString(built, version);
        }
        return folder;
    }

    private static void write(Path folder, Map<String, String> files) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    /** Runs one of its programs on these files, which stay in the folder so that it can be run again by hand. */
    Answer run(List<String> command, Map<String, String> inputs) {
        try {
            write(folder, inputs);
            String[] output = Subprocess.run(folder, command).split("\n", 2);
            try (CSVParser table = ANSWER.parse(new StringReader(output[1]))) {
                return new Answer(
                        Double.parseDouble(output[0]),
                        table.stream().map(row -> new Row(row.toMap())).toList());
            }
        } catch (IOException e) {
            throw new BenchmarkException(String.join(" ", command) + " failed in " + folder + ": " + e.getMessage());
        }
    }
}
