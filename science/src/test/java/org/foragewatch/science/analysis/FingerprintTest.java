package org.foragewatch.science.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class FingerprintTest {

    private record Row(String name, double[] values) {}

    @Test
    void equalValuesHaveOneFingerprintWhateverTheOrderOfAMap() {
        Map<String, Integer> forwards = new TreeMap<>(Map.of("a", 1, "b", 2));
        Map<String, Integer> backwards = new TreeMap<>(forwards).descendingMap();

        assertThat(Fingerprint.of(new Row("x", new double[] {1, 2}), forwards))
                .isEqualTo(Fingerprint.of(new Row("x", new double[] {1, 2}), backwards));
    }

    @Test
    void theLastBitOrAMovedBoundaryChangesTheFingerprint() {
        assertThat(List.of(
                        Fingerprint.of(new double[] {1, 2}),
                        Fingerprint.of(new double[] {1, Math.nextUp(2.0)}),
                        Fingerprint.of(new double[] {1}, new double[] {2}),
                        Fingerprint.of("ab", "c"),
                        Fingerprint.of("a", "bc"),
                        Fingerprint.of(List.of("a"), "bc"),
                        Fingerprint.of(null, "bc"),
                        Fingerprint.of("", "bc")))
                .doesNotHaveDuplicates();
    }

    @Test
    void aValueWithoutAStableOrderIsRefused() {
        assertThatThrownBy(() -> Fingerprint.of(Set.of("a"))).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void bytesDoNotRunIntoThoseAfterThem() {
        assertThat(Fingerprint.of(new byte[] {1, 2}, new byte[] {3}))
                .isEqualTo(Fingerprint.of(new byte[] {1, 2}, new byte[] {3}))
                .isNotEqualTo(Fingerprint.of(new byte[] {1}, new byte[] {2, 3}));
    }
}
