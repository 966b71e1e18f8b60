package org.foragewatch.benchmarks;

/** A benchmark cannot be run, or its answers are wrong and its times therefore worthless. */
final class BenchmarkException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    BenchmarkException(String message) {
        super(message);
    }

    static void require(boolean holds, String message) {
        if (!holds) {
            throw new BenchmarkException(message);
        }
    }
}
