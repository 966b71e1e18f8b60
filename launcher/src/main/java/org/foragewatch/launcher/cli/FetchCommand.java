package org.foragewatch.launcher.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.foragewatch.launcher.CommandFailedException;
import org.foragewatch.launcher.cli.Sources.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fetch", description = "Download a paper's public data, check it and import it.")
final class FetchCommand extends RevisionCommand {
    private static final String STUDY = "free-2021";
    private static final String PUBLISHED_AT = "https://raw.githubusercontent.com/cfree14/forage_fish/"
            + "3779bd43b4a8a8ec50a6e322bbe4de6bab83be1b/postpub_requests/data";
    private static final List<PublishedFile> FILES = List.of(
            new PublishedFile(
                    "Free_etal_2021_predator_populations.csv",
                    "e188da97e59de835e0882588bcc9f0008e7fc1653fc2bdd2fc50fab48bcb4cdb"),
            new PublishedFile(
                    "Free_etal_2021_predator_prey_sst_time_series.csv",
                    "946dacbc4a51b87535a0df05ffee6d6b26ca4ca39153f1fe93c43d3488807088"));

    private record PublishedFile(String name, String sha256) {}

    @Parameters(
            paramLabel = "STUDY",
            description = STUDY + ": Free, Jensen and Hilborn (2021), doi:10.1111/cobi.13709.")
    String study = "";

    @Option(names = "--dataset", paramLabel = "NAME", description = "The dataset to import into (default: the study).")
    String dataset = STUDY;

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            description =
                    "The folder that serves the files (default: FORAGEWATCH_FETCH_URL, else the authors' repository).")
    String baseUrl;

    FetchCommand(Environment environment, Terminal terminal) {
        super(environment, terminal);
        baseUrl = environment.get("FORAGEWATCH_FETCH_URL").orElse(PUBLISHED_AT);
    }

    @Override
    void run() throws IOException, InterruptedException {
        if (!study.equals(STUDY)) {
            throw new CommandFailedException("There is no study '%s' to fetch; use %s.".formatted(study, STUDY));
        }
        Api api = environment.api();
        try (var sources = new Sources(environment, terminal)) {
            List<Source> files = new ArrayList<>();
            for (PublishedFile published : FILES) {
                Source file = sources.download(baseUrl.replaceAll("/+$", "") + "/" + published.name());
                String digest = sha256(file.path());
                if (!digest.equals(published.sha256())) {
                    throw new CommandFailedException(
                            "%s is not the published file: its SHA-256 digest is %s, not %s. Nothing was imported."
                                    .formatted(published.name(), digest, published.sha256()));
                }
                files.add(file);
            }
            terminal.print("This data belongs to Free, Jensen and Hilborn (2021). Cite doi:10.1111/cobi.13709.");
            follow(api, Uploads.send(api, dataset, files, Map.of()));
        }
    }

    private static String sha256(Path file) throws IOException {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
