package org.foragewatch.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StaggeredStartTest {

    private static final Lane PRODUCTION = new Lane("sea", "production", false);
    private static final Lane PAIRS = new Lane("sea", "pairs", false);

    private static final Lane DECLINE = new Lane("sea", "decline", false);

    private final List<Runnable> timers = new ArrayList<>();
    private final List<Lane> woken = new ArrayList<>();
    private final StaggeredStart staggeredStart = new StaggeredStart(timers::add, woken::add);

    @Test
    void eachLaneStartsOnceWhenTheOneBeforeItEnds() {
        staggeredStart.start(List.of(PRODUCTION, PAIRS, DECLINE));
        assertThat(woken).containsExactly(PRODUCTION);

        staggeredStart.end(PRODUCTION);
        assertThat(woken).containsExactly(PRODUCTION, PAIRS);

        staggeredStart.end(PAIRS);
        timers.forEach(Runnable::run);
        assertThat(woken).containsExactly(PRODUCTION, PAIRS, DECLINE);
    }

    @Test
    void neitherALongLaneNorNewerRevisionsHoldTheOthersPastTheMoment() {
        staggeredStart.start(List.of(PRODUCTION, PAIRS, DECLINE));
        staggeredStart.start(List.of(PRODUCTION, PAIRS, DECLINE));

        timers.get(0).run();

        assertThat(woken).containsExactly(PRODUCTION, PRODUCTION, PAIRS, DECLINE);
    }
}
