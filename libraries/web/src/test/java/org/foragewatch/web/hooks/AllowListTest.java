package org.foragewatch.web.hooks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A pure function: none of these URLs is called. */
class AllowListTest {

    private final AllowList allowed = new AllowList(List.of("hooks.example", " relay.example:8443", "lab.example:*"));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://hooks.example/a?b=c",
                "http://HOOKS.example",
                "https://hooks.example:443/",
                "https://relay.example:8443/x",
                "http://lab.example:9000/"
            })
    void aListedHostIsAllowedOnItsPort(String url) {
        assertThat(allowed.rejectionReason(url)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://hooks.example.other.example/",
                "https://sub.hooks.example/",
                "https://hooks.example@other.example/",
                "https://user:word@hooks.example/",
                "https://other.example/#hooks.example",
                "https://hooks.example\\@other.example/",
                "https://hooks.example:8443/",
                "https://relay.example/",
                "ftp://hooks.example/",
                "//hooks.example/",
                "hooks.example",
                ""
            })
    void anythingElseIsRefused(String url) {
        assertThat(allowed.rejectionReason(url)).isPresent();
    }

    @Test
    void anEmptyListAllowsNothingAndTheReasonQuotesNoPath() {
        assertThat(new AllowList(List.of())
                        .rejectionReason("https://hooks.example/secret")
                        .orElseThrow())
                .contains("hooks.example:443")
                .doesNotContain("secret");
    }
}
