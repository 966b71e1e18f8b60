package org.foragewatch.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeadStartsTest {

    private static final Lane PRODUCTION = new Lane("sea", "production", false);
    private static final Lane PAIRS = new Lane("sea", "pairs", false);

    private final List<Runnable> timers = new ArrayList<>();
    private final List<Lane> woken = new ArrayList<>();
    private final HeadStarts headStarts = new HeadStarts(timers::add, woken::add);

    @Test
    void theOthersStartOnceWhenTheFirstLaneEnds() {
        headStarts.start(List.of(PRODUCTION, PAIRS));
        assertThat(woken).containsExactly(PRODUCTION);

        headStarts.end(PRODUCTION);
        assertThat(woken).containsExactly(PRODUCTION, PAIRS);

        timers.forEach(Runnable::run);
        assertThat(woken).containsExactly(PRODUCTION, PAIRS);
    }

    @Test
    void neitherALongFirstLaneNorNewerRevisionsHoldTheOthersPastTheLimit() {
        headStarts.start(List.of(PRODUCTION, PAIRS));
        headStarts.start(List.of(PRODUCTION, PAIRS));

        timers.get(0).run();

        assertThat(woken).containsExactly(PRODUCTION, PRODUCTION, PAIRS);
    }
}
