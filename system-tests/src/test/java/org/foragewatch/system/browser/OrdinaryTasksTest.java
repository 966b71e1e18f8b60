package org.foragewatch.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.browser.Accessibility.seriousViolations;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.foragewatch.system.Agency;
import org.foragewatch.system.Ecosystem;
import org.foragewatch.system.RemoteDataset;
import org.foragewatch.system.Replies;
import org.foragewatch.system.RunningSystem;
import org.foragewatch.system.Slow;
import org.foragewatch.system.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a new user comes for, each in a handful of actions and with no file written for the purpose. */
@Slow
@ExtendWith(InBrowser.class)
class OrdinaryTasksTest {
    private final RunningSystem system = RunningSystem.get();

    @ParameterizedTest(name = "real assessments: {0}")
    @ValueSource(booleans = {false, true})
    void aVerdictForBalticCodTakesThreeActions(boolean real, Visitor visitor) throws IOException {
        Agency agency = real ? Agency.replaying(system) : Agency.standIn(system);
        try (agency) {
            signIn(visitor);
            visitor.page().navigate(system.baseUrl() + "/#/datasets");

            visitor.page().getByLabel("What to follow").selectOption("Baltic Sea");
            visitor.button("Follow").click();
            visitor.button("Accept the ticked links").click();

            assertThat(visitor.find("[data-figure=verdicts] fw-chart[data-drawn]"))
                    .isVisible();
            assertThat(visitor.find("main header")).containsText(Pattern.compile("[Cc]od.*[Ss]prat"));
            assertThat(seriousViolations(visitor)).isEmpty();
        } finally {
            system.dataset("baltic-sea").request().delete();
        }
    }

    @Test
    void whatAHockeyStickForSandeelWouldDoTakesTwoClicksAndARuleCanBeChanged(Visitor visitor) {
        Study northSea = Study.named(Study.NORTH_SEA);
        northSea.dataset().awaitFindings(northSea.revision());
        signIn(visitor);
        visitor.open(northSea.dataset(), "");

        visitor.find("[data-table=prey] a[href$='san.sa.1r']").click();
        visitor.button("Hockey stick").click();

        Locator rule = visitor.find("[data-rule=hockey_stick]");
        assertThat(rule).containsText(Pattern.compile("Catch.*\\d.*Risk.*\\d.*Whiting", Pattern.DOTALL));
        visitor.awaitDrawn();
        assertThat(seriousViolations(visitor)).isEmpty();

        visitor.text("Change this rule").click();
        visitor.find("[name=cutoff]").fill("30");
        visitor.button("Try it beside the others").click();

        assertThat(visitor.find("[data-rule='Your rule']")).containsText("30%");
        assertThat(visitor.button("Hockey stick")).isVisible();
    }

    @Test
    void aColonySheetGetsABreedingVerdictInEightActions(Visitor visitor) {
        RemoteDataset dataset = system.newDataset("colonies");
        // Scarce in every third year, so that a verdict has enough years on both sides of the threshold.
        String sprat = IntStream.range(1900, 1930)
                .mapToObj(year ->
                        "sprat,%d,biomass,%d,t\n".formatted(year, (year % 3 == 0 ? 1000 : 8000) + year % 7 * 100))
                .collect(Collectors.joining("", Ecosystem.SERIES_HEADER, ""));
        dataset.awaitFindings(dataset.upload(sprat));
        String sheet = IntStream.range(1900, 1930)
                .mapToObj(year -> "Skerry,%d,%d,0.%d\n".formatted(year, 400 + year % 17, 30 + year * 7 % 60))
                .collect(Collectors.joining("", "Colony,Year,AON (pairs),Chicks per pair\n", ""));
        signIn(visitor);
        visitor.open(dataset, "");

        visitor.link("Data").click();
        visitor.chooseFiles(Map.of("colonies.csv", sheet));
        visitor.button("Read it this way").click();
        visitor.button("Confirm upload").click();
        // The browser itself logs the dry run that was refused until the columns were named.
        visitor.complaints().removeIf(message -> message.contains("status of 422"));
        visitor.link("Link predators to prey").click();
        visitor.find("select[name=prey]").selectOption(new SelectOption().setValue("sprat"));
        visitor.button("Add the link").click();
        assertThat(visitor.find("[data-table=links]")).containsText("Skerry");
        assertThat(seriousViolations(visitor)).isEmpty();
        visitor.text("See the answer").click();

        assertThat(visitor.find("[data-figure=colonies] fw-chart[data-drawn]")).isVisible();
        assertThat(visitor.find("main header")).containsText(Pattern.compile("Skerry.* bred "));
        assertThat(seriousViolations(visitor)).isEmpty();
    }

    /** As by the link that {@code up} prints. */
    private void signIn(Visitor visitor) {
        String code = Replies.json(system.api().post("/admin/sign-in-codes"), 200)
                .get("code")
                .asText();
        visitor.page().navigate(system.baseUrl() + "/#/sign-in/" + code);
        assertThat(visitor.page()).hasURL(Pattern.compile("#/datasets"));
    }
}
