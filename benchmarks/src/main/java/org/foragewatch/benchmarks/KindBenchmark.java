package org.foragewatch.benchmarks;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.DatasetSettings;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.linking.Linker;

/** Times each kind from its dataset and links to its result, with no cache. */
record KindBenchmark(Workload workload, int repeats) {

    private static final Execution ALL_THREADS = new Execution() {
        @Override
        public <A, B> List<B> map(List<A> items, Function<? super A, ? extends B> computation) {
            return items.parallelStream().<B>map(computation).toList();
        }
    };

    void run(List<String> kinds) {
        Report.table(
                "Analyses, with no cache",
                "kind",
                "one thread",
                "all threads",
                "speed-up",
                "forecast of the work limit");
        for (String kind : kinds) {
            try {
                time(Catalog.find(kind).orElseThrow());
            } catch (NotApplicableException e) {
                Report.row(kind, "the dataset lacks its inputs", "", "", "");
            }
        }
    }

    private <S extends Record, I> void time(Analysis<S, I> analysis) {
        String kind = analysis.about().kind();
        DatasetSettings stored = new DatasetSettings(workload.settings());
        S settings = stored.resolve(analysis, Json.object());
        Supplier<List<Link>> linking = () -> Linker.link(workload.data(), stored.linking(analysis, Json.object()));
        List<Link> links = linking.get();
        // Making the links is the work of their own kind; the others are handed them.
        Supplier<I> inputs = () ->
                analysis.select(workload.data(), Catalog.LINKING.contains(analysis) ? linking.get() : links, settings);
        Result[] last = new Result[2];
        Timing one = Timing.warm(repeats, () -> last[0] = analysis.run(inputs.get(), settings, Execution.DIRECT));
        Timing all = Timing.warm(repeats, () -> last[1] = analysis.run(inputs.get(), settings, ALL_THREADS));
        BenchmarkException.require(last[0].equals(last[1]), kind + " gave other numbers on all threads than on one");
        Report.row(kind, one, all, all.speedOver(one), Report.seconds(analysis.work(inputs.get(), settings)));
    }
}
