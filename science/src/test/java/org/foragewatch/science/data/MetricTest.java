package org.foragewatch.science.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class MetricTest {

    @Test
    void onlyMassesAndCountsAddUp() {
        assertThat(Arrays.stream(Metric.values()).filter(Metric::isAmount))
                .containsExactly(Metric.BIOMASS, Metric.SSB, Metric.ABUNDANCE, Metric.RECRUITS, Metric.CATCH);
    }

    @Test
    void onlyAnIndexOrATemperatureMayBeNegative() {
        assertThat(Arrays.stream(Metric.values()).filter(Metric::mayBeNegative))
                .containsExactly(Metric.INDEX, Metric.SST);
    }

    @Test
    void aStockIsWeighedByItsWholeBiomassBeforeItsSpawners() {
        assertThat(Metric.WEIGHED_SIZE).containsExactly(Metric.BIOMASS, Metric.SSB);
    }
}
