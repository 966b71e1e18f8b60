package org.foragewatch.system.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import java.util.stream.IntStream;
import org.foragewatch.system.Ecosystem;
import org.foragewatch.system.RemoteDataset;
import org.foragewatch.system.RunningSystem;
import org.junit.jupiter.api.Test;

/**
 * Prints how long a first visit takes to draw the overview, chart included, with 45 predators as the baseline and with
 * 450. Its name keeps it out of the test suite; docs/dashboard.md has the command.
 */
class OverviewBenchmark {
    private static final int WARM_UP_VISITS = 10;
    private static final int VISITS = 11;
    private static final int SETTLE_MILLIS = 1500;

    /** Notes the time, from the start of navigation, of the first frame after the one that shows the chart. */
    private static final String STOPWATCH = """
            window.drawn = new Promise((resolve) => {
              const look = () => document.querySelector("fw-chart[data-drawn]")
                ? requestAnimationFrame(() => resolve(performance.now()))
                : requestAnimationFrame(look);
              look();
            });
            """;

    @Test
    void measure() {
        try (Chromium chromium = Chromium.launch(Chromium.locate())) {
            for (int predators : new int[] {45, 450}) {
                RemoteDataset dataset = RunningSystem.get().newDataset("overview");
                dataset.upload(new Ecosystem(dataset, predators).files());
                dataset.system().awaitIdle();
                IntStream.range(0, WARM_UP_VISITS).forEach(i -> millisToDraw(chromium.browser(), dataset));
                double[] millis = IntStream.range(0, VISITS)
                        .mapToDouble(i -> millisToDraw(chromium.browser(), dataset))
                        .sorted()
                        .toArray();
                System.out.printf(
                        "Overview with %d predators: median %.0f ms, from %.0f to %.0f ms over %d first visits%n",
                        predators, millis[VISITS / 2], millis[0], millis[VISITS - 1], VISITS);
            }
        }
    }

    private static double millisToDraw(Browser browser, RemoteDataset dataset) {
        // No Visitor, whose watch on every request would take its share of the cores.
        try (Page page = browser.newPage(new Browser.NewPageOptions().setViewportSize(Visitor.WIDTH, Visitor.HEIGHT))) {
            // A new profile's start and the last one's end take both cores for a moment, and are no part of a visit.
            page.waitForTimeout(SETTLE_MILLIS);
            page.addInitScript(STOPWATCH);
            page.navigate(dataset.system().baseUrl() + "/#/datasets/" + dataset.name());
            return ((Number) page.evaluate("window.drawn")).doubleValue();
        }
    }
}
