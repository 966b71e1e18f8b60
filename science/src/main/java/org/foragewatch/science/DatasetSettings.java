package org.foragewatch.science;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.linking.LinkSettings;
import org.foragewatch.science.settings.InvalidSettingsException;
import org.foragewatch.science.settings.InvalidSettingsException.Fault;
import org.foragewatch.science.settings.SettingsSchema;

/** A dataset's {@code settings.json}: linking's settings at the top, and an object per kind that overrides them. */
public final class DatasetSettings {

    private static final SettingsSchema<LinkSettings> LINKING = SettingsSchema.of(LinkSettings.class);
    private static final List<String> FOR_EVERY_KIND = List.of("through_year", "exclude");

    private final ObjectNode json;

    public DatasetSettings(ObjectNode json) {
        this.json = json;
    }

    /** Refuses settings under which any kind could not run, and lists every fault. */
    public void validate() {
        LINKING.bind(List.of(json.deepCopy().without(Catalog.kinds())));
        List<Fault> faults = new ArrayList<>();
        for (Analysis<?, ?> analysis : Catalog.ALL) {
            String kind = analysis.about().kind();
            if (json.hasNonNull(kind) && !json.get(kind).isObject()) {
                faults.add(new Fault(kind, "must be an object of that kind's settings"));
            }
            try {
                resolve(analysis, Json.object());
            } catch (InvalidSettingsException e) {
                e.faults().forEach(fault -> faults.add(new Fault(kind + "." + fault.setting(), fault.rule())));
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidSettingsException(faults);
        }
    }

    /** The settings that an analysis runs with, when a request overrides some. */
    public <S extends Record> S resolve(Analysis<S, ?> analysis, ObjectNode overrides) {
        SettingsSchema<S> schema = SettingsSchema.of(analysis.settingsType());
        ObjectNode shared = json.deepCopy()
                .retain(takesLinking(analysis) ? LINKING.names() : FOR_EVERY_KIND)
                .retain(schema.names());
        return schema.bind(List.of(shared, section(analysis.about().kind()), overrides));
    }

    /** The rules behind an analysis's links: its own if it takes linking's settings, else those of the {@code links} kind. */
    public LinkSettings linking(Analysis<?, ?> analysis, ObjectNode overrides) {
        List<ObjectNode> layers = takesLinking(analysis)
                ? List.of(json, section(analysis.about().kind()), overrides)
                : List.of(json, section("links"));
        return LINKING.bind(layers.stream()
                .map(layer -> layer.deepCopy().retain(LINKING.names()))
                .toList());
    }

    private ObjectNode section(String kind) {
        return json.get(kind) instanceof ObjectNode section ? section : Json.object();
    }

    private static boolean takesLinking(Analysis<?, ?> analysis) {
        return SettingsSchema.of(analysis.settingsType()).names().containsAll(LINKING.names());
    }
}
