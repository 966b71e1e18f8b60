package org.foragewatch.ingest.analyses;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.web.Body;
import org.foragewatch.web.Problem;

/** A request for a reanalysis. */
public record AnalysisParameters(
        Analysis<?, ?> analysis, OptionalLong revision, ObjectNode settings, Optional<String> callbackUrl) {

    public static AnalysisParameters of(Body body) {
        body.only("kind", "revision", "settings", "callback_url");
        Analysis<?, ?> analysis = body.optionalText("kind")
                .flatMap(Catalog::find)
                .orElseThrow(() -> Problem.invalid("kind", "kind must be one of " + String.join(", ", Catalog.kinds()))
                        .asException());
        return new AnalysisParameters(
                analysis, body.wholeNumber("revision", 1), body.object("settings"), body.optionalText("callback_url"));
    }

    String kind() {
        return analysis.about().kind();
    }

    Fingerprint fingerprint() {
        return Fingerprint.of(kind(), revision.orElse(0), Json.MAPPER.convertValue(settings, Map.class), callbackUrl);
    }
}
