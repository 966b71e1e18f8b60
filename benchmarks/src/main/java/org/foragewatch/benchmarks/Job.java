package org.foragewatch.benchmarks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Supplier;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.DatasetSettings;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.community.CommunityAnalysis;
import org.foragewatch.science.community.CommunitySettings;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.linking.Linker;

/**
 * One kind on one dataset, ready to be run again and again.
 *
 * @param inputs selects them afresh, or throws {@code NotApplicableException}
 */
record Job<S extends Record, I>(Analysis<S, I> analysis, S settings, Supplier<I> inputs) {

    static Job<?, ?> of(String kind, Workload workload) {
        return of(Catalog.find(kind).orElseThrow(), workload, Json.object());
    }

    static <S extends Record, I> Job<S, I> of(Analysis<S, I> analysis, Workload workload, ObjectNode overrides) {
        DatasetSettings stored = new DatasetSettings(workload.settings());
        S settings = stored.resolve(analysis, overrides);
        Supplier<List<Link>> linking = () -> Linker.link(workload.data(), stored.linking(analysis, overrides));
        List<Link> links = linking.get();
        // Making the links is the work of their own kind; the others are handed them.
        boolean makesLinks = Catalog.LINKING.contains(analysis);
        return new Job<>(
                analysis,
                settings,
                () -> analysis.select(workload.data(), makesLinks ? linking.get() : links, settings));
    }

    /** The community model with its default settings, under which it reads no data. */
    static Job<CommunitySettings, ?> defaultCommunity(Workload workload) {
        return of(new CommunityAnalysis(), new Workload(workload.data(), Json.object()), Json.object());
    }

    /** The same job with its inputs selected beforehand, as a peer's are. */
    Job<S, I> preselected() {
        I selected = inputs.get();
        return new Job<>(analysis, settings, () -> selected);
    }

    Result run(Execution execution) {
        return analysis.run(inputs.get(), settings, execution);
    }

    /** On this thread, with no cache. */
    Result run() {
        return run(Execution.DIRECT);
    }

    /** The seconds that the work limit expects it to take. */
    double forecast() {
        return analysis.work(inputs.get(), settings);
    }
}
