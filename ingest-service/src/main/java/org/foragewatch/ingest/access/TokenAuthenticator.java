package org.foragewatch.ingest.access;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.web.Bulkhead;
import org.foragewatch.web.access.Authenticator;
import org.foragewatch.web.access.Caller;

/** Knows the holders of named tokens, and those whom the OpenID Connect provider vouches for. */
@Singleton
final class TokenAuthenticator implements Authenticator {

    static final String TOKEN_PREFIX = "fw_";

    private final Database database;
    private final Optional<OpenIdProvider> provider;

    // A check waits for the provider whenever its keys are not at hand.
    private final Bulkhead checks = new Bulkhead("checks of OpenID Connect tokens", 8, 256, Duration.ofSeconds(20));

    TokenAuthenticator(
            Database database,
            @ConfigProperty(name = "foragewatch.oidc.issuer") Optional<String> issuer,
            @ConfigProperty(name = "foragewatch.oidc.audience") String audience,
            @ConfigProperty(name = "foragewatch.oidc.roles-claim") String rolesClaim) {
        this.database = database;
        this.provider = issuer.map(url -> new OpenIdProvider(url, audience, rolesClaim));
    }

    @Override
    public Uni<Optional<Caller>> identify(String token) {
        if (token.startsWith(TOKEN_PREFIX)) {
            return database.first(
                            AccessToken.class,
                            "from AccessToken where hash = ?1 and revokedAt is null",
                            AccessToken.hashOf(token))
                    .map(found -> found.map(AccessToken::holder));
        }
        return provider.map(issuer -> checks.submit(() -> issuer.identify(token)))
                .orElseGet(() -> Uni.createFrom().item(Optional.empty()));
    }
}
