package org.foragewatch.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.browser.Accessibility.seriousViolations;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.foragewatch.system.RemoteDataset;
import org.foragewatch.system.Replies;
import org.foragewatch.system.RunningSystem;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;

/** The pages of the demo, which has a finding of every kind. */
@ExtendWith(InBrowser.class)
class EveryPageTest {
    private record Expected(String path, int charts) {}

    private static final List<Expected> PAGES = List.of(
            new Expected("/", 2),
            new Expected("/predators", 2),
            new Expected("/predators/map", 1),
            new Expected("/predators/links", 1),
            new Expected("/predators/left-out", 0),
            new Expected("/prey", 0),
            new Expected("/prey/GLIMMER?rule=hockey_stick", 7),
            new Expected("/papers", 0),
            new Expected("/glossary", 0),
            new Expected("/changes", 0),
            new Expected("/changes/log", 0),
            new Expected("/data/sources", 0),
            new Expected("/data/links", 0),
            new Expected("/data/settings", 0),
            new Expected("/data/dataset", 0),
            new Expected("/data", 0),
            new Expected("/data/series", 1),
            new Expected("/data/revisions", 0),
            new Expected("/data/warnings", 0),
            new Expected("/reanalyse", 0));

    /** The page of every kind that the system lists, with all the figures that the kind describes. */
    private static Stream<Expected> analyses() {
        return Replies.json(RunningSystem.get().api().get("/kinds"), 200)
                .valueStream()
                .map(kind -> new Expected(
                        "/analyses/" + kind.get("kind").asText(),
                        kind.get("figures").size()));
    }

    private static RemoteDataset demo() {
        RemoteDataset demo = RunningSystem.get().dataset("demo");
        demo.awaitFindings(1);
        return demo;
    }

    /** One tab goes from page to page, as a user does; loading the libraries for each would double the time. */
    @TestFactory
    Stream<DynamicTest> everyPageDrawsItsChartsAndIsAccessible(Visitor visitor) {
        RemoteDataset demo = demo();
        // If the dashboard does not start at all, this fails once instead of every page in turn.
        visitor.open(demo, "/nowhere");
        assertThat(visitor.find("h1")).hasText("There is no such page");
        return Stream.concat(PAGES.stream(), analyses())
                .map(page -> dynamicTest(page.path(), () -> {
                    visitor.open(demo, page.path());
                    assertSound(visitor, page.charts());
                }));
    }

    @Test
    void aPredatorsPageIsReachedByKeyboardAndIsAccessible(Visitor visitor) {
        visitor.open(demo(), "/predators");

        visitor.find("[data-table=verdicts] tbody a").first().press("Enter");

        assertThat(visitor.page()).hasURL(Pattern.compile("/predator/"));
        assertThat(visitor.find("h1")).isFocused();
        assertSound(visitor, 3);
    }

    private static void assertSound(Visitor visitor, int charts) {
        assertThat(visitor.find("fw-chart[data-drawn]")).hasCount(charts);
        assertThat(visitor.find("main").innerText())
                .contains("Synthetic data")
                .doesNotContainPattern("undefined|NaN|\\[object");
        assertThat(seriousViolations(visitor)).isEmpty();
        visitor.page().setViewportSize(360, 740);
        assertThat(visitor.page().evaluate("document.documentElement.scrollWidth"))
                .isEqualTo(360);
        visitor.page().setViewportSize(Visitor.WIDTH, Visitor.HEIGHT);
    }

    @Test
    void theOverviewAndItsMenuAreAccessibleOnAPhoneInTheDark(Visitor visitor) {
        visitor.page().setViewportSize(360, 740);
        visitor.page().emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        visitor.open(demo(), "");
        assertThat(visitor.find("html")).hasAttribute("data-theme", "dark");
        assertThat(seriousViolations(visitor)).isEmpty();

        visitor.button("Menu").click();
        visitor.link("All datasets").click();

        assertThat(visitor.find("h1")).hasText("Datasets");
        assertThat(seriousViolations(visitor)).isEmpty();
    }

    @Test
    void aFirstVisitLeadsStraightToADatasetsFindings(Visitor visitor) {
        visitor.page().navigate(demo().system().baseUrl());

        assertThat(visitor.page()).hasURL(Pattern.compile("#/datasets/[a-z0-9-]+$"));
        assertThat(visitor.text("Do these predators depend on their prey?")).isVisible();
    }

    @Test
    void aChartDownloadsAsAnImageWhoseNameSaysThatItIsSynthetic(Visitor visitor) throws IOException {
        visitor.open(demo(), "/predators");

        Download image = visitor.download(visitor.button("Download image: Effect on each predator's growth"));

        assertThat(image.suggestedFilename()).isEqualTo("synthetic-demo-r1-verdicts.png");
        assertThat(ImageIO.read(image.path().toFile()).getWidth()).isGreaterThan(2000);
    }
}
