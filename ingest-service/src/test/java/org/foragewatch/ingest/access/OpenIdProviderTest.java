package org.foragewatch.ingest.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.foragewatch.science.analysis.Json;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class OpenIdProviderTest {

    private static String nameOf(String subject, @Nullable String username) {
        return OpenIdProvider.nameOf(Json.object().put("sub", subject).put("preferred_username", username));
    }

    @Test
    void noTwoSubjectsShareANameWhateverTheyCallThemselves() {
        assertThat(List.of(
                        nameOf("1", "ann"),
                        nameOf("2", "ann"),
                        nameOf("ann", null),
                        nameOf("ann#1", null),
                        nameOf("3", "ann#2"),
                        nameOf("2#3", "ann")))
                .doesNotHaveDuplicates();
    }
}
