package org.foragewatch.report.export;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.foragewatch.events.Finding;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.description.TableDescription;

/** The export's {@code datapackage.json}, after version 1 of the Frictionless Data Package and Table Schema. */
final class DataPackage {

    private static final Set<String> INTEGER_INPUTS = Set.of("year", "assessment_year", "age");
    private static final Set<String> NUMBER_INPUTS = Set.of(
            "value",
            "latitude",
            "longitude",
            "proportion",
            "l_inf_cm",
            "k",
            "t0",
            "m",
            "weight_a",
            "weight_b",
            "maturity",
            "selectivity",
            "min_length_cm",
            "max_length_cm");
    private static final Map<String, String> MEDIA_TYPES = Map.of(
            "csv", "text/csv", "json", "application/json", "geojson", "application/geo+json", "html", "text/html");

    private final ObjectNode json = Json.object();
    private final ArrayNode resources;

    DataPackage(Export export) {
        boolean synthetic = export.stocks().isSynthetic();
        json.put("profile", "data-package")
                .put("name", export.name())
                .put("title", "ForageWatch: %s, revision %d".formatted(export.dataset(), export.revision()))
                .put(
                        "description",
                        (synthetic ? "Synthetic data. " : "")
                                + "The inputs of one revision, and the findings computed from them.")
                .put("created", export.recordedAt().toString());
        ArrayNode sources = json.putArray("sources");
        Catalog.papers()
                .forEach(paper -> sources.addObject()
                        .put("title", paper.citation())
                        .put("path", "https://doi.org/" + paper.doi()));
        ObjectNode provenance = json.putObject("provenance")
                .put("dataset", export.dataset())
                .put("revision", export.revision())
                .put("version", export.version())
                .put("synthetic", synthetic)
                .putPOJO("missing_kinds", export.missing());
        ArrayNode log = provenance.putArray("revisions");
        export.log()
                .forEach(entry ->
                        log.add(Json.MAPPER.<ObjectNode>valueToTree(entry).remove(List.of("changes", "warnings"))));
        resources = json.putArray("resources");
    }

    void addReport(Archive.Stored file) {
        resource(file);
    }

    void addInput(Archive.Stored file) {
        ObjectNode resource = resource(file);
        if (file.path().endsWith(".csv")) {
            // The native tables' headings need no quotes.
            ArrayNode fields = fieldsOf(resource);
            List.of(file.firstLine().split(","))
                    .forEach(column -> fields.addObject().put("name", column).put("type", typeOfInput(column)));
        }
    }

    void addEnvelope(Archive.Stored file, Finding finding) {
        resource(file).put("description", finding.headline()).putPOJO("provenance", finding.provenance());
    }

    void addTable(Archive.Stored file, Finding finding, String name) {
        // A finding that an earlier release stored may have a table or column that is described no more.
        Optional<TableDescription> table = Catalog.find(finding.kind()).stream()
                .flatMap(analysis -> analysis.description().tables().stream())
                .filter(described -> described.name().equals(name))
                .findFirst();
        ArrayNode fields = fieldsOf(resource(file).putPOJO("provenance", finding.provenance()));
        for (String column : requireNonNull(finding.columns().get(name))) {
            ObjectNode field = fields.addObject().put("name", column).put("type", "any");
            table.flatMap(described -> described.find(column))
                    .ifPresent(described -> field.put("title", described.title())
                            .put("description", described.about())
                            .put("type", described.type().name().toLowerCase(Locale.ROOT)));
        }
    }

    String json() throws JsonProcessingException {
        return Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(json);
    }

    private ObjectNode resource(Archive.Stored file) {
        int dot = file.path().lastIndexOf('.');
        String format = file.path().substring(dot + 1);
        return resources
                .addObject()
                .put("profile", "data-resource")
                .put("name", file.path().substring(0, dot).replace('/', '.'))
                .put("path", file.path())
                .put("format", format)
                .put("mediatype", MEDIA_TYPES.getOrDefault(format, "text/plain"))
                .put("encoding", "utf-8")
                .put("bytes", file.bytes())
                .put("hash", "sha256:" + file.sha256());
    }

    private static ArrayNode fieldsOf(ObjectNode resource) {
        return resource.put("profile", "tabular-data-resource")
                .putObject("schema")
                .putArray("fields");
    }

    private static String typeOfInput(String column) {
        if (INTEGER_INPUTS.contains(column)) {
            return "integer";
        }
        return NUMBER_INPUTS.contains(column) ? "number" : "string";
    }
}
