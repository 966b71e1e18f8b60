package org.foragewatch.science.pins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.production.Streams;
import org.junit.jupiter.api.Test;

/** Digests that outlive a build. The expected ones come from Python's hashlib, over the tagged bytes. */
class StoredDigestsTest {
    @Test
    void aStoredTokenStillMatches() {
        assertThat(Fingerprint.of("fw_a-token").hex())
                .isEqualTo("dae294166e64a92d916437f2863576a3654796cf07a271bd24a42d7fc4bf079b");
    }

    @Test
    void aStoredIdempotencyKeyStillMatchesItsRequest() {
        Map<String, Object> settings = Map.of("thetas", List.of(0.5), "iterations", 50);

        assertThat(Fingerprint.of("nightly-é-7").hex())
                .isEqualTo("17e168840ac7f504330f14746b4b0f5344685978a0b75303b0bfda1905e6f9c7");
        assertThat(Fingerprint.of("power", 3L, settings, Optional.of("https://example.org/done"))
                        .hex())
                .isEqualTo("fcbb1ac7bc32c30b380cc37007a3b4465a8d211dd46a7567bb92589e743517d0");
    }

    @Test
    void aPublishedSeedStillGivesItsRandomNumbers() {
        Streams streams = Streams.of(1, "PEARLPUFF", "benefit");

        assertThat(streams.key()).isEqualTo(0x101206f47fd0441cL);
        // As release 0.1.0 drew it.
        assertThat(streams.get(7).nextLong()).isEqualTo(-784082298285045001L);
    }
}
