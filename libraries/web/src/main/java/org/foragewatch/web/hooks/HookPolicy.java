package org.foragewatch.web.hooks;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.web.Problem;

/** What ingest, which accepts a callback, and report, which makes it, must agree on. */
@Singleton
public final class HookPolicy {

    private final AllowList allowed;
    private final String operatorToken;

    HookPolicy(
            @ConfigProperty(name = "foragewatch.webhook-hosts") Optional<List<String>> hosts,
            @ConfigProperty(name = "foragewatch.token") String operatorToken) {
        this.allowed = new AllowList(hosts.orElse(List.of()));
        this.operatorToken = operatorToken.strip();
    }

    public Optional<String> rejectionReason(String url) {
        return allowed.rejectionReason(url);
    }

    /** Refuses a URL that could not be called, with a 422 that names the field. */
    public void require(String field, String url) {
        rejectionReason(url).ifPresent(why -> {
            throw Problem.invalid(field, field + " " + why).asException();
        });
    }

    /** Derived, so that neither service has to store it. */
    public String callbackSecret(UUID analysisId) {
        return Signing.deriveSecret(operatorToken, "callback " + analysisId);
    }
}
