package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ComposeFileTest {

    @Test
    void everyVariableForAccessAndLimitsReachesAService() throws IOException {
        String page = Files.readString(RunningSystem.CHECKOUT.resolve("docs/environment.md"));
        List<String> documented = Pattern.compile("FORAGEWATCH_\\w+")
                .matcher(page.substring(page.indexOf("**Access**"), page.indexOf("**Deployment**")))
                .results()
                .map(MatchResult::group)
                .toList();
        var file = ComposeFile.read(Map.of());

        assertThat(documented).contains("FORAGEWATCH_OIDC_ISSUER", "FORAGEWATCH_MAX_UPLOAD_BYTES");
        assertThat(file.services().findValues("environment").stream()
                        .flatMap(environment -> environment.propertyStream().map(Map.Entry::getKey)))
                .containsAll(documented);
    }

    @Test
    void onlyTheFrontDoorAndKafkaArePublishedAndOnLoopbackAlone() throws IOException {
        var file = ComposeFile.read(Map.of());

        assertThat(file.services().propertyStream().flatMap(service -> file.list(service.getKey(), "ports").stream()))
                .containsExactlyInAnyOrder("127.0.0.1:8080:8080", "127.0.0.1:9094:9094");
    }
}
