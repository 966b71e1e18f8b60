package org.foragewatch.system.browser;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The machine's own Chromium, driven by Playwright. No browser is downloaded. */
record Chromium(Playwright driver, Browser browser) implements AutoCloseable {
    private static final String SETTING = "FORAGEWATCH_CHROMIUM";
    private static final List<String> NAMES = List.of("chromium", "chromium-browser", "google-chrome");

    /** Skips the calling test if there is no Chromium. */
    static Path locate() {
        Optional<Path> found =
                Optional.ofNullable(System.getenv(SETTING)).map(Path::of).or(Chromium::onPath);
        assumeTrue(
                found.isPresent(),
                "Browser tests need Chromium: put one of %s on PATH, or set %s to it".formatted(NAMES, SETTING));
        return found.orElseThrow();
    }

    private static Optional<Path> onPath() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    static Chromium launch(Path executable) {
        Playwright driver = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        return new Chromium(
                driver, driver.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(executable)));
    }

    @Override
    public void close() {
        driver.close();
    }
}
