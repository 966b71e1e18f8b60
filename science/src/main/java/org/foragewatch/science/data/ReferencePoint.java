package org.foragewatch.science.data;

import org.jspecify.annotations.Nullable;

/** A management level, under its agency's own name. It is drawn beside a series; {@code harvest} also reads {@code Blim}. */
public record ReferencePoint(
        String stock,
        String name,
        Metric metric,
        double value,
        @Nullable Integer assessmentYear) {}
