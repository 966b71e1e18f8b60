package org.foragewatch.testing;

import java.util.UUID;

/** A module's tests share one service, and keep apart by using different datasets. */
public final class Datasets {
    private Datasets() {}

    public static String freshName() {
        return "test-" + UUID.randomUUID();
    }
}
