package org.foragewatch.system.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.foragewatch.system.Ecosystem;
import org.foragewatch.system.RemoteDataset;
import org.foragewatch.system.Replies;
import org.foragewatch.system.RunningSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {

    private final RunningSystem system = RunningSystem.get();

    @TempDir
    Path folder;

    @Test
    void theDemosExportImportsAsTheSameInputsAndFindings() throws IOException {
        Map<String, String> files = assertRoundTrip(system.dataset("demo"));

        for (JsonNode kind : Replies.json(system.api().get("/kinds"), 200)) {
            assertThat(files.keySet())
                    .anyMatch(
                            name -> name.matches("findings/" + kind.get("kind").asText() + "\\..*csv"));
        }
        assertThat(files.get("report.html")).contains("<b>Synthetic data.</b>", "<svg");
    }

    @Test
    void stocksNamedLikeMarkupOrFormulasSurviveAsText() throws IOException {
        RemoteDataset dataset = system.newDataset("export");
        Map<String, String> upload = new HashMap<>(new Ecosystem(dataset, 1).files());
        upload.replaceAll((name, text) -> text.replace("cod-0", "=1+1").replace("sprat", "<script>"));
        dataset.upload(upload);

        Map<String, String> files = assertRoundTrip(dataset);

        assertThat(files.get("report.html")).contains("&lt;script&gt;").doesNotContain("<script");
        assertThat(files.get("findings/links.links.csv")).contains("'=1+1");
        assertThat(files.values())
                .noneMatch(text -> Pattern.compile("(?m)^\"?=1").matcher(text).find());
    }

    @Test
    void anEarlierRevisionExportsAsItDidWhenItWasTheNewest() {
        RemoteDataset dataset = system.newDataset("export");
        dataset.awaitFindings(dataset.upload(new Ecosystem(dataset, 1).files()));
        byte[] before = dataset.request()
                .get("/export")
                .then()
                .statusCode(200)
                .extract()
                .asByteArray();

        Replies.json(dataset.request().post("/revisions/1/retraction"), 201);
        dataset.awaitFindings(2);

        assertThat(dataset.request().get("/export?revision=1").asByteArray()).isEqualTo(before);
        assertThat(dataset.request().get("/export").header("Content-Disposition"))
                .contains(dataset.name() + "-r2.zip");
    }

    @Test
    void anExportThatCannotWaitNamesTheKindsStillBeingComputed() {
        RemoteDataset dataset = system.newDataset("export");
        dataset.upload(Map.of("settings.json", "{\"community\": {\"years\": 400}}"));

        JsonNode problem = Replies.json(dataset.request().get("/export?wait=0"), 409);

        assertThat(problem.get("detail").asText()).contains("community");
        Replies.json(dataset.request().post("/revisions/1/retraction"), 201);
    }

    private Map<String, String> assertRoundTrip(RemoteDataset original) throws IOException {
        RemoteDataset copy = system.newDataset("imported");
        Map<String, String> first = export(original);
        system.run("import", copy.name(), zipOf(original).toString()).succeeded();
        Map<String, String> second = export(copy);

        assertThat(second.keySet()).isEqualTo(first.keySet());
        for (String name : first.keySet()) {
            if (name.startsWith("inputs/") || name.endsWith(".csv")) {
                assertThat(second.get(name)).as(name).isEqualTo(first.get(name));
            }
        }
        return first;
    }

    private Map<String, String> export(RemoteDataset dataset) throws IOException {
        system.run("export", dataset.name(), zipOf(dataset).toString()).succeeded();
        Map<String, String> files = new HashMap<>();
        try (var zip = new ZipFile(zipOf(dataset).toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                files.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
            }
        }
        return files;
    }

    private Path zipOf(RemoteDataset dataset) {
        return folder.resolve(dataset.name() + ".zip");
    }
}
