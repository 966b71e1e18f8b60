package org.foragewatch.report.findings;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.description.Term;
import org.foragewatch.science.settings.SettingDescription;
import org.foragewatch.science.settings.SettingsSchema;
import org.foragewatch.web.Api;

/** What each kind says of itself. */
@Path(Api.ROOT)
public final class KindsResource {

    private final List<Kind> kinds = Catalog.ALL.stream().map(Kind::of).toList();

    /** A kind: its question, where it runs, its settings and its description. */
    public record Kind(
            String kind,
            String title,
            String question,
            String method,
            int methodVersion,
            Catalog.Stage stage,
            List<SettingDescription> settings,
            @JsonUnwrapped Description description) {

        static Kind of(Analysis<?, ?> analysis) {
            Analysis.About about = analysis.about();
            return new Kind(
                    about.kind(),
                    about.title(),
                    about.question(),
                    about.method(),
                    about.version(),
                    Catalog.stageOf(about.kind()),
                    SettingsSchema.of(analysis.settingsType()).describe(),
                    analysis.description());
        }
    }

    @GET
    @Path("glossary")
    public List<Term> glossary() {
        return Term.GLOSSARY;
    }

    @GET
    @Path("kinds")
    public List<Kind> kinds() {
        return kinds;
    }
}
