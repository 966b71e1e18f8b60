package org.foragewatch.web.hooks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SigningTest {

    @Test
    void aSignatureEqualsOpenSsls() {
        // printf 'msg_1.1700000000.{"a":1}' | openssl dgst -sha256 -hmac 0123456789abcdef01234567 -binary | base64
        assertThat(Signing.sign("whsec_MDEyMzQ1Njc4OWFiY2RlZjAxMjM0NTY3", "msg_1", 1_700_000_000, "{\"a\":1}"))
                .isEqualTo("v1,WUgAXU8H0NQ1/7M+TtMwKma2b74a3/TCgekiM3YUdN8=");
    }

    @Test
    void derivedSecretsDifferByPurposeAndRepeat() {
        assertThat(Signing.deriveSecret("token", "a"))
                .startsWith("whsec_")
                .isEqualTo(Signing.deriveSecret("token", "a"))
                .isNotEqualTo(Signing.deriveSecret("token", "b"));
    }
}
