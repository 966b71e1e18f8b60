package org.foragewatch.science.support;

import java.util.concurrent.atomic.AtomicLong;
import org.foragewatch.science.analysis.Execution;

/** Adds up work from any thread, in forecast seconds, and reports it often enough for a prompt cancellation. */
public final class Progress {

    private static final double NANOS_PER_SECOND = 1e9;
    private static final long NANOS_PER_REPORT = 20_000_000;

    private final Execution execution;
    private final double totalNanos;
    private final AtomicLong doneNanos = new AtomicLong();

    public Progress(Execution execution, double totalSeconds) {
        this.execution = execution;
        totalNanos = Math.max(1, totalSeconds * NANOS_PER_SECOND);
    }

    /** Cheap enough to call every few microseconds. */
    public void advance(double seconds) {
        long nanos = (long) (seconds * NANOS_PER_SECOND);
        long before = doneNanos.getAndAdd(nanos);
        if (before / NANOS_PER_REPORT != (before + nanos) / NANOS_PER_REPORT) {
            report();
        }
    }

    /** Reports now: for work that outlasts its forecast. */
    public void report() {
        execution.progress(Math.min(1, doneNanos.get() / totalNanos));
    }
}
