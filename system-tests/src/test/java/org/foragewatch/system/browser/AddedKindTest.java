package org.foragewatch.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.foragewatch.system.Ecosystem;
import org.foragewatch.system.RemoteDataset;
import org.foragewatch.system.Replies;
import org.foragewatch.system.RunningSystem;
import org.foragewatch.system.Slow;
import org.foragewatch.system.SystemWithAddedKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@Slow
@ExtendWith(InBrowser.class)
class AddedKindTest {

    @Test
    void aKindThatIsOnlyInTheCatalogIsInTheApiTheMenuAFigureAndTheExport(Visitor visitor, @TempDir Path folder)
            throws IOException {
        try (var extended = new SystemWithAddedKind(folder)) {
            RunningSystem system = extended.start();
            RemoteDataset dataset = system.newDataset("added");
            dataset.awaitFindings(dataset.upload(new Ecosystem(dataset, 2).files()));

            JsonNode kind = Replies.json(system.api().get("/kinds"), 200).get(0);
            assertThat(kind.get("kind").asText()).isEqualTo("lengths");
            assertThat(kind.get("stage").asText()).isEqualTo("fitting");
            assertThat(kind.at("/tables/0/columns/1/about").asText()).isEqualTo("How many years have a biomass.");

            visitor.open(dataset, "");
            visitor.find("nav").getByText("Lengths of series").click();
            assertThat(visitor.find("h1")).hasText("How long are the series?");
            assertThat(visitor.find("[data-figure=lengths] fw-chart[data-drawn]"))
                    .isVisible();
            assertThat(visitor.text("Length says nothing of quality.")).isVisible();

            try (var zip = new ZipFile(
                    visitor.download(visitor.link("Export revision 1")).path().toFile())) {
                assertThat(zip.getInputStream(zip.getEntry("report.html")))
                        .asString(StandardCharsets.UTF_8)
                        .contains("role=\"img\" aria-label=\"Years of biomass\"", "Length (years)");
                assertThat(zip.getEntry("findings/lengths.stocks.csv")).isNotNull();
            }
            // Before the system stops, which an open page would complain of.
            visitor.page().navigate("about:blank");
        }
    }
}
