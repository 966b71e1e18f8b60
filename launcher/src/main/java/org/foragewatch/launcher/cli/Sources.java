package org.foragewatch.launcher.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.file.PathUtils;
import org.foragewatch.launcher.CommandFailedException;

/** Turns what a user names (files, folders, pipes and URLs) into files on disk. Closing removes the downloads. */
final class Sources implements AutoCloseable {
    private static final String LIMIT_VARIABLE = "FORAGEWATCH_MAX_UPLOAD_BYTES";
    private static final long DEFAULT_LIMIT = 200_000_000;

    private final Terminal terminal;
    private final long limit;
    private final Path scratch;

    /** A file, and the name by which the revision log will know it. */
    record Source(String name, Path path) {}

    Sources(Environment environment, Terminal terminal) throws IOException {
        this.terminal = terminal;
        this.limit = environment.get(LIMIT_VARIABLE).map(Long::parseLong).orElse(DEFAULT_LIMIT);
        this.scratch = Files.createTempDirectory("foragewatch");
    }

    List<Source> resolve(String pathOrUrl) throws IOException, InterruptedException {
        if (pathOrUrl.matches("(?is)https?://.*")) {
            return List.of(download(pathOrUrl));
        }
        Path path = Path.of(pathOrUrl);
        if (Files.isDirectory(path)) {
            return filesIn(path);
        }
        // Opened here so that a file that is missing or unreadable is reported as such, before anything is sent.
        try (InputStream content = Files.newInputStream(path)) {
            String name = path.getFileName().toString();
            return List.of(Files.isRegularFile(path) ? new Source(name, path) : keep(name, content));
        }
    }

    Source download(String url) throws IOException, InterruptedException {
        HttpClient http = HttpClient.newBuilder()
                .followRedirects(HttpClient.Redirect.NORMAL)
                .connectTimeout(Duration.ofSeconds(20))
                .build();
        try {
            URI uri = URI.create(url);
            terminal.note("Downloading " + url);
            var request = HttpRequest.newBuilder(uri).timeout(Duration.ofMinutes(2));
            HttpResponse<InputStream> response = http.send(request.build(), BodyHandlers.ofInputStream());
            try (InputStream content = response.body()) {
                if (response.statusCode() != 200) {
                    throw new CommandFailedException(
                            "%s answered with status %d.".formatted(url, response.statusCode()));
                }
                String name = uri.getPath().substring(uri.getPath().lastIndexOf('/') + 1);
                return keep(name.isEmpty() ? "download" : name, content);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new CommandFailedException("Could not download %s (%s).".formatted(url, e), e);
        }
    }

    Source keep(String name, InputStream content) throws IOException {
        Path file = Files.createTempFile(scratch, null, null);
        try (OutputStream out = Files.newOutputStream(file)) {
            if (IOUtils.copyLarge(content, out, 0, limit + 1) > limit) {
                throw new CommandFailedException(
                        "%s is larger than the limit of %,d bytes (%s).".formatted(name, limit, LIMIT_VARIABLE));
            }
        }
        return new Source(name, file);
    }

    private List<Source> filesIn(Path folder) throws IOException, InterruptedException {
        List<Source> sources = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.filter(Sources::isUsersOwn).sorted().toList()) {
                if (Files.isRegularFile(entry)) {
                    sources.addAll(resolve(entry.toString()));
                } else {
                    terminal.note("Leaving out " + entry + ": only the files directly in a folder are imported.");
                }
            }
        }
        if (sources.isEmpty()) {
            throw new CommandFailedException(folder + " holds no file to import.");
        }
        return sources;
    }

    /** False for what file managers and open spreadsheets leave in a folder. */
    static boolean isUsersOwn(Path entry) {
        return !entry.getFileName().toString().matches("(?is)\\..*|~\\$.*|thumbs\\.db|desktop\\.ini");
    }

    @Override
    public void close() throws IOException {
        PathUtils.deleteDirectory(scratch);
    }
}
