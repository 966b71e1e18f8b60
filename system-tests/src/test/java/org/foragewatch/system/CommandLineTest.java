package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.Replies.column;
import static org.foragewatch.system.Replies.parse;
import static org.foragewatch.system.Replies.problem;
import static org.foragewatch.system.RunningSystem.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that work with data, as a user runs them. */
class CommandLineTest {
    private final RunningSystem system = RunningSystem.get();
    private final RemoteDataset dataset = system.newDataset("cli");
    private final Ecosystem ecosystem = new Ecosystem(dataset, 2);

    @TempDir
    private Path folder;

    private @Nullable HttpServer server;

    @AfterEach
    void stopServing() {
        if (server != null) {
            server.stop(0);
        }
    }

    @Test
    void importSendsAFolderAsOneRevisionThenTellsWhatEachChangeDid() throws IOException {
        ecosystem.files().forEach(this::write);
        write(".DS_Store", "not a table");

        String first = system.run("import", dataset.name(), folder.toString(), "--verbose")
                .succeeded()
                .out();

        assertThat(column(dataset.get("/findings"), "revision")).containsOnly("1");
        assertThat(first)
                .contains("series.csv", "links.csv", "revision 1", "recruitment (not applicable)")
                .contains(dataset.get("/findings/production").get("headline").asText());

        String relink = write("relink.csv", "predator,prey\ncod-0,cod-1\n");
        assertThat(system.run("import", dataset.name(), relink).succeeded().out())
                .contains(dataset.history("dependence").at("/0/change/summary").asText())
                .contains("Answer: ", "Next: ", "/#/datasets/" + dataset.name())
                .doesNotContain("recruitment");
        assertThat(system.run("import", dataset.name(), relink).succeeded().out())
                .contains("Nothing changed");
        assertThat(system.run("retract", dataset.name(), "2").succeeded().out()).contains("revision 3");
        assertThat(dataset.tables("links", 3))
                .isEqualTo(dataset.get("/findings/links?revision=1").get("tables"));
    }

    @Test
    void theExampleTablesAreReadWithoutAWarning() {
        String examples = RunningSystem.CHECKOUT.resolve("examples/tables").toString();

        assertThat(run(List.of("import", dataset.name(), examples, "--dry-run")).out())
                .contains("Nothing was stored")
                .doesNotContain("Warning");
    }

    @Test
    void importPassesOnTheUploadOptionsAndCanDryRun() throws IOException {
        write("wide.csv", "year,cod\n2000,1500\n");
        String url = serve(folder) + "/wide.csv";
        List<String> command =
                List.of("import", dataset.name(), url, "--metric", "ssb", "--unit", "kg", "--assessment-year", "2020");

        assertThat(run(command, "--dry-run").out()).contains("Nothing was stored");
        problem(dataset.request().get(), 404);

        run(command, "--no-wait");
        assertThat(dataset.values("stock=cod&metric=ssb")).containsExactly("2000=1.5");
        assertThat(dataset.get("/series").at("/rows/0/assessment_year").asInt()).isEqualTo(2020);
    }

    @Test
    void importListsErrorsByRowAndKeepsControlCharactersFromTheTerminal() {
        String bad = write("bad; \"å\".csv", Ecosystem.SERIES_HEADER + "cod,2000,biomass,\033[2Jlots,t\n");
        String good = write("links.csv", "predator,prey\ncod,sprat\n");

        assertThat(system.run("import", dataset.name(), bad, good).failure())
                .containsPattern("bad; .*å.*\\.csv, row 2, column value: .*lots")
                .doesNotContain("\033");
        assertThat(system.run("import", dataset.name(), "absent.csv").failure()).contains("absent.csv");
        problem(dataset.request().get(), 404);
    }

    @Test
    void importOfAFileAboveTheLimitNamesTheLimit() {
        String big = write("big.csv", "x".repeat(2 * RunningSystem.MAX_UPLOAD_BYTES));

        assertThat(system.run("import", dataset.name(), big).failure()).contains("FORAGEWATCH_MAX_UPLOAD_BYTES");
    }

    @Test
    void aWrongTokenIsExplained() {
        String file = write("series.csv", ecosystem.laterYear(1).repeat(2000));
        ProcessBuilder command = system.command("import", dataset.name(), file);
        command.environment().put("FORAGEWATCH_TOKEN", "wrong");

        assertThat(Invocation.start(command).finish().failure()).contains("FORAGEWATCH_TOKEN");
    }

    @Test
    void analysePrintsTablesOrJsonUnderTheGivenSettings() {
        dataset.upload(ecosystem.files());
        dataset.append(ecosystem.laterYear(1));
        List<String> power = List.of("analyse", dataset.name(), "power", "--set", "iterations=3");

        JsonNode finding =
                parse(run(power, "--set", "thetas=0.25,0.5", "--set", "designs=calibrated", "--revision", "1", "--json")
                        .out());

        assertThat(finding.get("revision").asInt()).isEqualTo(1);
        assertThat(finding.at("/settings/thetas")).hasToString("[0.25,0.5]");
        assertThat(column(finding.at("/tables/scenarios"), "design")).containsOnly("calibrated");
        assertThat(run(power).out()).contains("revision 2").containsPattern("scenarios\n +design +theta +sigma");
        assertThat(system.run("analyse", dataset.name(), "recovery", "--set", "parameters.h_x=-1")
                        .failure())
                .contains("h_x");
        assertThat(system.run("analyse", dataset.name(), "recruitment").failure())
                .contains("not applicable");
    }

    @Test
    void endingAnalyseCancelsTheAnalysis() {
        dataset.upload(ecosystem.files());
        var analyse =
                Invocation.start(system.command("analyse", dataset.name(), "power", "--set", "iterations=1000000"));
        eventually().until(() -> analyse.err().contains("running"));

        // Ctrl-C ends a JVM the same way, but a build in the background hands its children an ignored SIGINT.
        RunningSystem.signal("TERM", analyse.pid());

        assertThat(analyse.finish().failure()).contains("cancelled");
        assertThat(column(dataset.get("/analyses"), "status")).containsExactly("cancelled");
    }

    @Test
    void fetchImportsThePublishedFilesWhichGiveTheReferenceLikelihoods() throws IOException {
        String url = serve(ReferenceData.file("formats/free-2021"));

        run(List.of("fetch", "free-2021", "--base-url", url, "--dataset", dataset.name(), "--no-wait"));

        var rows = ReferenceData.rows(ReferenceData.file("data/free-2021/expected/production.models.csv"));
        assertThat(new ExpectedTable("production.models", rows)
                        .differences(dataset.tables("production", 1).get("models")))
                .isEmpty();
    }

    @Test
    void fetchRefusesAFileWithAnotherDigest() throws IOException {
        write("Free_etal_2021_predator_populations.csv", "stockid\naltered\n");

        assertThat(system.run("fetch", "free-2021", "--base-url", serve(folder), "--dataset", dataset.name())
                        .failure())
                .contains("is not the published file");
        problem(dataset.request().get(), 404);
    }

    @Test
    void exportSavesARevisionThatGivesTheSameFindingsWhenImportedElsewhere() {
        JsonNode first = dataset.tables("production", dataset.upload(ecosystem.files()));
        dataset.awaitFindings(1);
        dataset.append(ecosystem.laterYear(1));
        String zip = folder.resolve("export.zip").toString();
        RemoteDataset copy = system.newDataset("copy");

        system.run("export", dataset.name(), zip, "--revision", "1").succeeded();
        system.run("import", copy.name(), zip, "--no-wait").succeeded();

        assertThat(copy.tables("production", 1)).isEqualTo(first);
    }

    @Test
    void aFailedExportLeavesTheEarlierFileAlone() {
        String zip = write("export.zip", "earlier");

        assertThat(system.run("export", dataset.name(), zip).failure()).isNotBlank();
        assertThat(Path.of(zip)).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("export.zip");
    }

    private Invocation run(List<String> command, String... more) {
        return system.run(Stream.concat(command.stream(), Stream.of(more)).toArray(String[]::new))
                .succeeded();
    }

    private String write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String serve(Path files) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                Path file = files.resolve(exchange.getRequestURI().getPath().substring(1));
                exchange.sendResponseHeaders(200, Files.size(file));
                Files.copy(file, exchange.getResponseBody());
            }
        });
        server.start();
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }
}
