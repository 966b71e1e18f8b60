package org.foragewatch.launcher.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServersTest {
    @ParameterizedTest
    @ValueSource(strings = {"postgresql", "postgres", "jdbc:postgresql"})
    void everyUsualSpellingOfAUrlIsKeptWithItsOptions(String scheme, @TempDir Path folder) throws IOException {
        Home home = Home.at(folder);
        home.create();
        at(scheme + "://db.example:6432/fish?sslmode=require").save(home);

        DatabaseServer database = Servers.read(home).database(home);

        assertThat(database.url()).isEqualTo("postgresql://db.example:6432/fish?sslmode=require");
        assertThat(database.role(Component.REPORT)).isEqualTo("fish_report");
        assertThat(Servers.read(home).toString()).doesNotContain("hunter2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "db:5432",
                "postgresql://db",
                "postgresql://me:hunter2@db/fish",
                "postgresql://db/fish?password=hunter2"
            })
    void aUrlWithoutADatabaseOrWithALoginIsRefusedAndNotRepeated(String url) {
        assertThatThrownBy(() -> at(url))
                .hasMessageContaining("FORAGEWATCH_DB_URL")
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void anAuthorityMustBeNamedByItsAbsolutePath() {
        String url = "postgresql://db/fish?sslmode=verify-full&sslrootcert=";

        assertThat(at(url + "/etc/ca.pem").external(Component.POSTGRES)).contains(url + "/etc/ca.pem");
        assertThatThrownBy(() -> at(url + "ca.pem")).hasMessageContaining("absolute path");
    }

    private static Servers at(String url) {
        var variables =
                Map.of("FORAGEWATCH_DB_URL", url, "FORAGEWATCH_DB_USER", "me", "FORAGEWATCH_DB_PASSWORD", "hunter2");
        return Servers.named(name -> Optional.ofNullable(variables.get(name)));
    }
}
