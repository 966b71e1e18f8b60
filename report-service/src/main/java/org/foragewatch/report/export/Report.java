package org.foragewatch.report.export;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.qute.Engine;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.RawString;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.StringTemplateLocation;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateLocator.TemplateLocation;
import io.quarkus.qute.UserTagSectionHelper;
import io.quarkus.qute.Variant;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.foragewatch.events.Finding;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.ledger.RevisionSummary;
import org.foragewatch.report.answer.Answer;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.description.Term;
import org.jspecify.annotations.Nullable;

/** The export's {@code report.html}. The template escapes every text that it is given. */
final class Report {

    private static final int MOST_LISTED = 10;
    private static final int MOST_SETTING_LETTERS = 400;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "d MMMM uuuu, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);
    private static final Template TEMPLATE = Engine.builder()
            .addDefaults()
            .addSectionHelper(new UserTagSectionHelper.Factory("chart", "chart.html"))
            .addSectionHelper(new UserTagSectionHelper.Factory("excerpt", "excerpt.html"))
            .addSectionHelper(new UserTagSectionHelper.Factory("portrait", "portrait.html"))
            .addLocator(Report::locate)
            .addValueResolver(new ReflectionValueResolver())
            .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
            .timeout(Duration.ofMinutes(2).toMillis())
            .build()
            .parse(Resources.text("report.html"), Variant.forContentType(Variant.TEXT_HTML));

    private Report() {}

    private static Optional<TemplateLocation> locate(String name) {
        return Optional.of(new StringTemplateLocation(
                Resources.text(name), Optional.of(Variant.forContentType(Variant.TEXT_HTML))));
    }

    /** The first of a list, and how many more there are. */
    record Some<T>(List<T> first, int more) {

        static <T> Some<T> of(List<T> all) {
            return new Some<>(all.stream().limit(MOST_LISTED).toList(), Math.max(0, all.size() - MOST_LISTED));
        }
    }

    /** A kind, and what was found unless this revision lacks it. */
    record Section(
            Analysis.About about,
            Description description,
            @Nullable Found found) {

        /** Names a state other than done. */
        public String flag() {
            if (found == null) {
                return "Missing";
            }
            return switch (found.finding().status()) {
                case DONE -> "";
                case FAILED -> "Failed";
                case NOT_APPLICABLE -> "Not applicable";
            };
        }

        /** Whether it is a paper's fixed scenario, which uses none of the dataset. */
        public boolean illustration() {
            String setting = description.illustrationUnless();
            return setting != null
                    && found != null
                    && !found.finding().settings().hasNonNull(setting);
        }

        public String headline() {
            return found == null
                    ? "A newer revision arrived before this was computed. A reanalysis at this revision would give it."
                    : requireNonNullElse(
                            found.finding().reason(), found.finding().headline());
        }
    }

    /** What is shown of a finding. */
    record Found(
            Finding finding,
            String computedAt,
            List<Chart> charts,
            List<Excerpt> tables,
            Some<String> notes,
            Some<DataWarning> warnings,
            Map<String, String> settings) {}

    /** A line of the revision log. */
    record Revision(RevisionSummary summary, String recordedAt, Some<String> files) {}

    static String html(Export export) {
        Wording wording = new Wording(export.stocks());
        List<Section> sections = Catalog.ALL.stream()
                .map(analysis -> new Section(
                        analysis.about(),
                        analysis.description(),
                        export.finding(analysis.about().kind())
                                .map(finding -> found(finding, analysis.description(), wording))
                                .orElse(null)))
                .toList();
        Answer answer = Answer.of(export.stocks(), export.findings());
        List<Chart> verdicts = Portrait.figure("dependence", "verdicts", row -> true, export, wording);
        return TEMPLATE.data("export", export)
                .data("answer", answer)
                .data("rules", rulesCompared(answer))
                .data(
                        "verdicts",
                        verdicts.isEmpty()
                                ? Portrait.figure("breeding", "colonies", row -> true, export, wording)
                                : verdicts)
                .data("terms", Term.named("points", "abundant", "interval", "correlation"))
                .data("preyTerms", Term.named("blim", "scarce", "harvest-rule", "msy", "risk"))
                .data(
                        "prey",
                        answer.prey().stream()
                                .limit(Portrait.MOST)
                                .map(prey -> Portrait.of(prey, export, wording))
                                .toList())
                .data(
                        "predators",
                        answer.predators().stream()
                                .limit(Portrait.MOST)
                                .map(predator -> Portrait.of(predator, export, wording))
                                .toList())
                .data("credits", export.stocks().credits())
                .data("style", new RawString(Resources.text("report.css")))
                .data("synthetic", export.stocks().isSynthetic())
                .data("stocks", export.stocks().stocks().size())
                .data("missing", String.join(", ", export.missing()))
                .data("recordedAt", TIME.format(export.recordedAt()))
                .data("width", Canvas.WIDTH)
                .data("sections", sections)
                .data("papers", Catalog.papers())
                .data(
                        "log",
                        Some.of(export.log().stream()
                                .map(entry ->
                                        new Revision(entry, TIME.format(entry.recordedAt()), Some.of(entry.files())))
                                .toList()))
                .render();
    }

    private static String rulesCompared(Answer answer) {
        long modelled =
                answer.prey().stream().filter(Answer.PreyAnswer::modelled).count();
        return modelled == 0
                ? "These data cannot say what other fishing would change: no prey can be modelled."
                : "What other fishing would change in catch and in risk is projected for %d of %d prey, in their sections. No rule is named the winner."
                        .formatted(modelled, answer.prey().size());
    }

    private static Found found(Finding finding, Description kind, Wording wording) {
        Map<String, String> settings = new LinkedHashMap<>();
        finding.settings().forEachEntry((name, value) -> settings.put(name, setting(value)));
        return new Found(
                finding,
                TIME.format(finding.provenance().computedAt()),
                kind.figures().stream()
                        .flatMap(figure -> Chart.of(figure, kind, finding, wording).stream())
                        .toList(),
                kind.listings().stream()
                        .flatMap(listing -> Excerpt.of(listing, kind, finding, wording).stream())
                        .toList(),
                Some.of(finding.notes()),
                Some.of(finding.warnings()),
                settings);
    }

    private static String setting(JsonNode value) {
        if (value.isNull() || (value.isContainerNode() && value.isEmpty())) {
            return "not set";
        }
        String text = spelt(value);
        return text.length() > MOST_SETTING_LETTERS ? value.size() + " entries, listed in the finding's JSON" : text;
    }

    private static String spelt(JsonNode value) {
        if (value.isObject()) {
            return value.propertyStream()
                    .map(entry -> entry.getKey() + " " + spelt(entry.getValue()))
                    .collect(Collectors.joining(", ", "(", ")"));
        }
        return value.isArray()
                ? value.valueStream().map(Report::spelt).collect(Collectors.joining(", "))
                : value.asText();
    }
}
