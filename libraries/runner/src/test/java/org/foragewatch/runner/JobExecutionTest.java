package org.foragewatch.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.AnalysisFailedException;
import org.foragewatch.science.analysis.Fingerprint;
import org.junit.jupiter.api.Test;

class JobExecutionTest {

    private final MeterRegistry metrics = new SimpleMeterRegistry();
    private final JobExecution execution = new JobExecution(new Caches(null, metrics), fraction -> {});
    private final List<Integer> items = IntStream.range(0, 1000).boxed().toList();

    @Test
    void parallelWorkKeepsItsOrderAlsoWhenNested() {
        List<Integer> sums = execution.map(
                items,
                item -> execution.map(List.of(item, item), part -> part).stream()
                        .mapToInt(part -> part)
                        .sum());

        assertThat(sums).isEqualTo(items.stream().map(item -> 2 * item).toList());
    }

    @Test
    void theFailureReportedIsTheFirstItems() {
        assertThatThrownBy(() -> execution.map(items, item -> {
                    if (item >= 500) {
                        throw new AnalysisFailedException("item " + item);
                    }
                    return item;
                }))
                .isInstanceOf(AnalysisFailedException.class)
                .hasMessage("item 500");
    }

    @Test
    void cancellingStopsTheRemainingItems() {
        AtomicInteger computed = new AtomicInteger();

        assertThatThrownBy(() -> execution.map(items, item -> {
                    execution.cancel();
                    return computed.incrementAndGet();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(computed.get()).isLessThanOrEqualTo(Runtime.getRuntime().availableProcessors());
    }

    @Test
    void aPartIsComputedOnceForTheSameInputsAndCounted() {
        AtomicInteger computed = new AtomicInteger();
        List<Integer> answers = Stream.of("cod", "cod", "hake")
                .map(stock -> execution.remember("fit", Fingerprint.of(stock), computed::incrementAndGet))
                .toList();

        assertThat(answers).containsExactly(1, 1, 2);
        assertThat(metrics.counter("foragewatch.cache", "part", "fit", "result", "hit")
                        .count())
                .isEqualTo(1);
    }
}
