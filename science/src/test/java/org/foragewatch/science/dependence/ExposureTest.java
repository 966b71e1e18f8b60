package org.foragewatch.science.dependence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.linking.LinkSettings;
import org.foragewatch.science.linking.Linker;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.linking.Study;
import org.foragewatch.science.production.Covariate;
import org.junit.jupiter.api.Test;

class ExposureTest {

    private static final LinkSettings LINKING =
            new LinkSettings(LinkSettings.Source.BOTH, 0.2, 0.1, 5, 0, null, List.of());

    private static Exposure exposure(Role ofSprat, Covariate covariate) {
        Study study = new Study()
                .series("cod", Metric.BIOMASS, "t", 2000, 5, 6, 8, 7, 9, 8)
                .series("sprat", Metric.BIOMASS, "t", 2000, 10, 10, 20, 30, 30, 900)
                .series("herring", Metric.BIOMASS, "t", 2000, 1, 2, 3, 4, 5, 900)
                .link("cod", "sprat", ofSprat)
                .link("cod", "herring", Role.SECONDARY);
        Dataset data = new Dataset(study.tables.build());
        return Exposure.of(
                Population.included(data, Linker.link(data, LINKING), LINKING).get(0), covariate);
    }

    @Test
    void preyIsScoredAsInTheFitAndKeptWithinTheWindowsRange() {
        Exposure exposure = exposure(Role.PRIMARY, Covariate.PRIMARY_PREY);

        assertThat(exposure.prey()).containsExactly("sprat");
        assertThat(exposure.sample().covariate()).containsExactly(new double[] {-1, -1, 0, 1, 1}, within(1e-12));
        assertThat(exposure.score(25)).isCloseTo(0.5, within(1e-12));
        assertThat(exposure.score(900)).isCloseTo(1, within(1e-12));
        assertThat(exposure.covers(30)).isTrue();
        assertThat(exposure.covers(9)).isFalse();
    }

    @Test
    void allPreyAreSummedForTheCompositeOrWhereNoneIsPrimary() {
        assertThat(List.of(
                        exposure(Role.PRIMARY, Covariate.COMPOSITE_PREY),
                        exposure(Role.SECONDARY, Covariate.PRIMARY_PREY)))
                .allSatisfy(exposure -> {
                    assertThat(exposure.prey()).containsExactlyInAnyOrder("sprat", "herring");
                    assertThat(List.of(exposure.lowest(), exposure.highest())).containsExactly(11.0, 35.0);
                });
    }

    @Test
    void temperatureIsNoPrey() {
        assertThatThrownBy(() -> exposure(Role.PRIMARY, Covariate.SST)).isInstanceOf(IllegalArgumentException.class);
    }
}
