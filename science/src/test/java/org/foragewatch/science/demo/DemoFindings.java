package org.foragewatch.science.demo;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.support.Studies;

/** Each kind's result on the demo, computed once for all tests. */
public final class DemoFindings {

    private static final Map<String, Result> RESULTS = new ConcurrentHashMap<>();

    private DemoFindings() {}

    public static Result of(String kind) {
        return RESULTS.computeIfAbsent(kind, DemoFindings::run);
    }

    private static Result run(String kind) {
        Analysis<?, ?> analysis = Catalog.find(kind).orElseThrow();
        return Studies.demo().run(analysis, Studies.overrides(DemoDataset.settings(), analysis));
    }
}
