package org.foragewatch.infrastructure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The spellings of a URL. The system tests hold the result against a real server. */
class DatabaseTlsTest {

    private static final String URL = "postgresql://db:5432/fish";
    private static final String REACTIVE = "quarkus.datasource.reactive.";

    @ParameterizedTest
    @ValueSource(strings = {"sslmode=verify-full", "sslmode=VERIFY-FULL", "ssl=true", "ssl"})
    void everySpellingOfFullVerificationChecksTheAuthorityAndTheHost(String option) {
        assertThat(DatabaseTls.settingsFor(URL + "?sslrootcert=/our%20ca.pem&" + option))
                .containsEntry(REACTIVE + "postgresql.ssl-mode", "verify-full")
                .containsEntry(REACTIVE + "trust-certificate-pem.certs", "/our ca.pem")
                .containsEntry(REACTIVE + "hostname-verification-algorithm", "HTTPS")
                .doesNotContainKey(REACTIVE + "trust-all");
    }

    @Test
    void withoutAnAuthorityPostgresqlsUsualFileIsTrusted() {
        assertThat(DatabaseTls.settingsFor(URL + "?sslmode=verify-ca"))
                .containsEntry(
                        REACTIVE + "trust-certificate-pem.certs",
                        System.getProperty("user.home") + "/.postgresql/root.crt")
                .doesNotContainKeys(REACTIVE + "trust-all", REACTIVE + "hostname-verification-algorithm");
    }

    @Test
    void requireEncryptsWithoutVerifyingAsInPostgresql() {
        assertThat(DatabaseTls.settingsFor(URL + "?sslmode=require"))
                .containsEntry(REACTIVE + "postgresql.ssl-mode", "require")
                .containsEntry(REACTIVE + "trust-all", "true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "?sslmode=disable", "?ssl=false", "?application_name=fish"})
    void aUrlThatAsksForNoTlsChangesNothing(String options) {
        assertThat(DatabaseTls.settingsFor(URL + options)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "&sslmode=require"})
    void anAuthorityThatNothingWouldCheckIsRefused(String mode) {
        assertThatThrownBy(() -> DatabaseTls.settingsFor(URL + "?sslrootcert=/ca.pem" + mode))
                .hasMessageContaining("FORAGEWATCH_DB_URL")
                .hasMessageContaining("sslmode=verify-full");
    }
}
