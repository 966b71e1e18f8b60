package org.foragewatch.runner;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Event.DatasetLinked;
import org.foragewatch.events.Order;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Tables;
import org.jspecify.annotations.Nullable;

/** Builds what linking would send. The one stock is named after the dataset, so no other's outcome fits it. */
final class LinkedEvent {
    private final String dataset;
    private final long revision;
    private final Tables.Builder tables = new Tables.Builder();
    private List<String> kinds = List.of("first");
    private int factor = 1;
    private @Nullable UUID analysisId;

    LinkedEvent(String dataset, long revision) {
        this.dataset = dataset;
        this.revision = revision;
    }

    LinkedEvent biomass(double tonnes) {
        return with(Metric.BIOMASS, tonnes);
    }

    LinkedEvent with(Metric metric, double tonnes) {
        tables.series.add(new Series(dataset, metric, Series.TONNES, null, new int[] {2000}, new double[] {tonnes}));
        return this;
    }

    LinkedEvent factor(int value) {
        factor = value;
        return this;
    }

    LinkedEvent kinds(String... names) {
        kinds = List.of(names);
        return this;
    }

    LinkedEvent requestedAs(UUID id) {
        analysisId = id;
        return this;
    }

    Envelope envelope() {
        Map<String, ObjectNode> settings = kinds.stream()
                .collect(Collectors.toMap(kind -> kind, kind -> Json.object().put("factor", factor)));
        return Envelope.first(new DatasetLinked(
                dataset,
                revision,
                analysisId,
                tables.build(),
                List.of(),
                List.of(new Order(settings, List.of(), null))));
    }
}
