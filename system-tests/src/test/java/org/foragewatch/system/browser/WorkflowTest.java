package org.foragewatch.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.browser.Accessibility.seriousViolations;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.foragewatch.system.Ecosystem;
import org.foragewatch.system.RemoteDataset;
import org.foragewatch.system.RunningSystem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What people do at the dashboard, each on a dataset of its own with three predators. */
@ExtendWith(InBrowser.class)
class WorkflowTest {
    private static final String EVIDENCE = "[data-table=verdicts] tbody tr";
    private static final Map<String, String> WITHOUT_ONE = Map.of("settings.json", "{\"exclude\": [\"cod-2\"]}");

    private RemoteDataset dataset;
    private Map<String, String> files;

    @BeforeEach
    void nameADataset() {
        dataset = RunningSystem.get().newDataset("browser");
        files = new Ecosystem(dataset, 3).files();
    }

    @Test
    void anUploadChangesAnOpenPageAndKeepsItsFilterFocusAndScrollPosition(Visitor visitor) {
        dataset.upload(files);
        visitor.page().setViewportSize(Visitor.WIDTH, 400);
        visitor.open(dataset, "/predators");
        assertThat(visitor.find(EVIDENCE)).hasCount(3);
        Locator search = visitor.find("input[type=search]");
        search.pressSequentially("cod");
        visitor.page().evaluate("scrollTo(0, 120); window.sameVisit = true");

        dataset.upload(WITHOUT_ONE);

        assertThat(visitor.find(EVIDENCE)).hasCount(2);
        assertThat(search).hasValue("cod");
        assertThat(search).isFocused();
        assertThat(visitor.page().evaluate("[scrollY, window.sameVisit].join()"))
                .isEqualTo("120,true");
    }

    @Test
    void filesAreStoredOnlyOnceTheirDryRunIsConfirmed(Visitor visitor) {
        visitor.open(dataset, "/data");

        visitor.chooseFiles(files);
        visitor.enterToken(dataset.system().token());

        assertThat(visitor.text("7 series would change")).isVisible();
        assertThat(seriousViolations(visitor)).isEmpty();
        assertThat(dataset.request().get().statusCode()).isEqualTo(404);

        visitor.button("Confirm upload").click();

        assertThat(visitor.text("Stored as revision 1")).isVisible();
        visitor.link("Overview").click();
        assertThat(visitor.find("[data-verdict=positive]")).containsText("3 of 3");
    }

    @Test
    void aWrongTokenIsAskedForAgainAndABadFileShowsItsErrorsByRow(Visitor visitor) {
        visitor.open(dataset, "/data");

        visitor.chooseFiles(
                Map.of("bad.csv", Ecosystem.SERIES_HEADER + "cod,2000,biomass,1,t\ncod,2001,biomass,many,t\n"));
        visitor.enterToken("wrong");
        assertThat(visitor.text("That token was not accepted")).isVisible();
        visitor.enterToken(dataset.system().token());

        assertThat(visitor.find("[role=alert] tbody td")).containsText(new String[] {"bad.csv", "3", "value", "many"});
        // The browser itself logs every refused request.
        visitor.complaints().removeIf(message -> message.matches(".*status of (401|422).*"));
    }

    @Test
    void aReanalysisAppearsBesideTheLatestFinding(Visitor visitor) {
        dataset.finding("dependence", dataset.upload(files));
        visitor.open(dataset, "/reanalyse?kind=dependence");

        visitor.find("[name=exclude]").fill("cod-0\ncod-1");
        visitor.button("Run the reanalysis").click();
        visitor.enterToken(dataset.system().token());

        Locator sides = visitor.find("[data-table=verdicts]");
        assertThat(sides.first().locator("tbody tr")).hasCount(1);
        assertThat(sides.last().locator("tbody tr")).hasCount(3);
        assertThat(seriousViolations(visitor)).isEmpty();
    }

    @Test
    void aRetractionRestoresAPredatorAndTheHistorySaysSo(Visitor visitor) {
        dataset.upload(files);
        dataset.finding("dependence", dataset.upload(WITHOUT_ONE));
        visitor.open(dataset, "/data/revisions");

        visitor.button("Retract revision 2").click();
        visitor.button("Retract").click();
        visitor.enterToken(dataset.system().token());

        assertThat(visitor.text("Retracted by revision 3")).isVisible();
        visitor.link("What changed").click();
        visitor.link("Every analysis, by revision").click();
        assertThat(visitor.find("main .card").first()).containsText("cod-2 is now analysed");
        visitor.link("Predators").click();
        assertThat(visitor.find(EVIDENCE)).hasCount(3);
    }

    @Test
    void theExportButtonDownloadsTheRevisionWithItsReport(Visitor visitor) throws IOException {
        dataset.awaitFindings(dataset.upload(files));
        visitor.open(dataset, "");

        Download export = visitor.download(visitor.link("Export revision 1"));

        try (var zip = new ZipFile(export.path().toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName)).contains("report.html", "datapackage.json");
        }
    }

    @Test
    void aLostConnectionShowsAndThePageCatchesUpWhenItReturns(Visitor visitor) {
        dataset.upload(files);
        visitor.open(dataset, "/predators");
        assertThat(visitor.find(EVIDENCE)).hasCount(3);

        visitor.page().context().setOffline(true);
        assertThat(visitor.text("The connection is lost")).isVisible();
        dataset.finding("dependence", dataset.upload(WITHOUT_ONE));
        assertThat(visitor.find(EVIDENCE)).hasCount(3);
        visitor.page().context().setOffline(false);

        assertThat(visitor.find(EVIDENCE)).hasCount(2);
        assertThat(visitor.text("The connection is lost")).isHidden();
        visitor.complaints().removeIf(message -> message.contains("ERR_INTERNET_DISCONNECTED"));
    }

    @Test
    void aKindThatLacksItsInputsSaysWhatToUpload(Visitor visitor) {
        String reason = dataset.finding("recruitment", dataset.upload(files))
                .get("reason")
                .asText();

        visitor.open(dataset, "/analyses/recruitment");

        assertThat(visitor.text(reason)).isVisible();
        assertThat(visitor.link("Upload data")).isVisible();
    }

    @Test
    void stocksNamedLikeMarkupOrFormulasStayText(Visitor visitor) throws IOException {
        dataset.upload(Map.of("links.csv", renamed("links.csv"), "series.csv", renamed("series.csv")));
        visitor.open(dataset, "/predators");
        assertThat(visitor.link("<script>")).isVisible();

        Download table = visitor.download(visitor.button("Download CSV: Every predator"));
        assertThat(Files.readString(table.path())).contains("\n<script>,", "\n'=1+1,");

        visitor.link("<script>").click();
        assertThat(visitor.find("h1")).hasText("<script>");
        visitor.awaitDrawn();
        visitor.find("[data-figure=prey] fw-chart").hover();
        assertThat(visitor.find(".tip")).containsText("<b>sprat</b>");
        assertThat(visitor.find("body script, body b")).hasCount(0);
    }

    private String renamed(String file) {
        return files.get(file)
                .replace("cod-0", "<script>")
                .replace("cod-1", "=1+1")
                .replace("sprat", "<b>sprat</b>");
    }
}
