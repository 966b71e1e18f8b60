package org.foragewatch.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeadStartsTest {

    private static final Lane PRODUCTION = new Lane("sea", "production", false);
    private static final Lane PAIRS = new Lane("sea", "pairs", false);

    private static final Lane DECLINE = new Lane("sea", "decline", false);

    private final List<Runnable> timers = new ArrayList<>();
    private final List<Lane> woken = new ArrayList<>();
    private final HeadStarts headStarts = new HeadStarts(timers::add, woken::add);

    @Test
    void eachLaneStartsOnceWhenTheOneBeforeItEnds() {
        headStarts.start(List.of(PRODUCTION, PAIRS, DECLINE));
        assertThat(woken).containsExactly(PRODUCTION);

        headStarts.end(PRODUCTION);
        assertThat(woken).containsExactly(PRODUCTION, PAIRS);

        headStarts.end(PAIRS);
        timers.forEach(Runnable::run);
        assertThat(woken).containsExactly(PRODUCTION, PAIRS, DECLINE);
    }

    @Test
    void neitherALongLaneNorNewerRevisionsHoldTheOthersPastTheMoment() {
        headStarts.start(List.of(PRODUCTION, PAIRS, DECLINE));
        headStarts.start(List.of(PRODUCTION, PAIRS, DECLINE));

        timers.get(0).run();

        assertThat(woken).containsExactly(PRODUCTION, PRODUCTION, PAIRS, DECLINE);
    }
}
