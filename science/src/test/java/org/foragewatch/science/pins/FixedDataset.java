package org.foragewatch.science.pins;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.foragewatch.science.DatasetSettings;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Tables;
import org.foragewatch.science.linking.Linker;

/** The synthetic dataset that numbers are pinned on. It never changes; a kind that needs more has a supplement. */
final class FixedDataset {
    private static final Map<String, Result> RESULTS = new ConcurrentHashMap<>();

    private FixedDataset() {}

    static Result resultOf(Analysis<?, ?> analysis) {
        return RESULTS.computeIfAbsent(analysis.about().kind(), kind -> run(analysis));
    }

    private static <S extends Record, I> Result run(Analysis<S, I> analysis) {
        Path supplement = PinFile.FOLDER.resolve("dataset-" + analysis.about().kind() + ".json");
        ObjectNode json = datasetWith(supplement);
        Dataset data = new Dataset(Json.MAPPER.convertValue(json.get("tables"), Tables.class));
        DatasetSettings all = new DatasetSettings(json.withObjectProperty("settings"));
        S settings = all.resolve(analysis, Json.object());
        try {
            I inputs = analysis.select(data, Linker.link(data, all.linking(analysis, Json.object())), settings);
            return analysis.run(inputs, settings, Execution.DIRECT);
        } catch (NotApplicableException e) {
            throw new AssertionError(
                    "Put the rows and settings that the kind needs in %s, shaped as in dataset.json. %s"
                            .formatted(supplement, e.getMessage()),
                    e);
        }
    }

    private static ObjectNode datasetWith(Path supplement) {
        ObjectNode json = PinFile.named("dataset").read();
        try {
            // Jackson merges objects and appends to arrays.
            return Files.exists(supplement)
                    ? Json.MAPPER.readerForUpdating(json).readValue(supplement.toFile())
                    : json;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
