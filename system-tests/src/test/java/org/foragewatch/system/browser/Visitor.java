package org.foragewatch.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.foragewatch.system.RemoteDataset;

/** Someone at the dashboard, in a browser tab of their own. */
final class Visitor implements AutoCloseable {
    static final int WIDTH = 1360;
    static final int HEIGHT = 900;

    /** Only a bound on a hang. */
    private static final double PATIENCE_MILLIS = 45_000;

    private final Page page;
    private final List<String> complaints = new ArrayList<>();

    Visitor(Browser browser) {
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        page = browser.newPage(new Browser.NewPageOptions().setViewportSize(WIDTH, HEIGHT));
        page.setDefaultTimeout(PATIENCE_MILLIS);
        page.onPageError(complaints::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                complaints.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (!request.url().matches("(blob:)?http://127\\.0\\.0\\.1:.*")) {
                complaints.add("A request to another host: " + request.url());
            }
        });
    }

    Page page() {
        return page;
    }

    /** Console errors, which include breaches of the security policy, and requests to other hosts. */
    List<String> complaints() {
        return complaints;
    }

    /** Goes to another of a dataset's pages, and waits until its charts are drawn. */
    void open(RemoteDataset dataset, String path) {
        // Within a visit, the old page stays until the new one is ready.
        page.evaluate("document.querySelector('h1')?.setAttribute('data-left', '')");
        page.navigate(dataset.system().baseUrl() + "/#/datasets/" + dataset.name() + path);
        awaitDrawn();
    }

    void awaitDrawn() {
        find("h1:not([data-left])").waitFor();
        assertThat(find("fw-chart:not([data-drawn])")).hasCount(0);
    }

    Locator find(String selector) {
        return page.locator(selector);
    }

    Locator text(String text) {
        return page.getByText(text);
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator link(String name) {
        return page.getByRole(
                AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    void enterToken(String token) {
        find("dialog[open] input[name=token]").fill(token);
        page.keyboard().press("Enter");
    }

    /** Picks texts, by file name, on the upload page. */
    void chooseFiles(Map<String, String> files) {
        find("input[type=file]")
                .setInputFiles(files.entrySet().stream()
                        .map(file -> new FilePayload(
                                file.getKey(), "text/csv", file.getValue().getBytes(StandardCharsets.UTF_8)))
                        .toArray(FilePayload[]::new));
    }

    Download download(Locator control) {
        return page.waitForDownload(control::click);
    }

    @Override
    public void close() {
        page.close();
    }
}
