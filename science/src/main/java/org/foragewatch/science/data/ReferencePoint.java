package org.foragewatch.science.data;

import org.jspecify.annotations.Nullable;

/** A management level, under its agency's own name, such as {@code Blim}. It is drawn beside a series and never analysed. */
public record ReferencePoint(
        String stock,
        String name,
        Metric metric,
        double value,
        @Nullable Integer assessmentYear) {}
