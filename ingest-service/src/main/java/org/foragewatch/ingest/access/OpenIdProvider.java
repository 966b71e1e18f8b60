package org.foragewatch.ingest.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jose.util.ResourceRetriever;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.text.ParseException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.web.Problem;
import org.foragewatch.web.access.Caller;
import org.foragewatch.web.access.Grant;
import org.jspecify.annotations.Nullable;

/** Verifies the access tokens of one OpenID Connect issuer. It is first contacted when a token of its kind arrives. Calls block. */
final class OpenIdProvider {

    private static final Pattern ROLE = Pattern.compile("foragewatch-([a-z]+)(?::(.+))?");
    private static final ResourceRetriever HTTP = new DefaultResourceRetriever(5000, 5000, 1_000_000);

    private final String issuer;
    private final String audience;
    private final String rolesPointer;
    private @Nullable DefaultJWTProcessor<SecurityContext> processor;

    /** {@code rolesClaim} may be nested, as {@code realm_access/roles}. */
    OpenIdProvider(String issuer, String audience, String rolesClaim) {
        this.issuer = issuer;
        this.audience = audience;
        this.rolesPointer = "/" + rolesClaim;
    }

    Optional<Caller> identify(String token) {
        try {
            SignedJWT signed = SignedJWT.parse(token);
            JsonNode claims =
                    Json.MAPPER.valueToTree(processor().process(signed, null).toJSONObject());
            List<Grant> grants = claims.at(rolesPointer)
                    .valueStream()
                    .flatMap(role -> grantOf(role.asText()).stream())
                    .toList();
            return Optional.of(new Caller(nameOf(claims), grants));
        } catch (ParseException | BadJOSEException | RateLimitReachedException invalid) {
            return Optional.empty();
        } catch (IOException | KeySourceException e) {
            throw Problem.of(503, "The OpenID Connect provider is not reachable.")
                    .asException();
        } catch (JOSEException unverifiable) {
            return Optional.empty();
        }
    }

    /** Only the subject is unique: a username can be shared, changed or given to someone else. */
    static String nameOf(JsonNode claims) {
        // Encoded, so that the last # tells where it starts, whatever the username holds.
        String subject = URLEncoder.encode(claims.path("sub").asText(), UTF_8);
        return "oidc:"
                + (claims.hasNonNull("preferred_username")
                        ? claims.get("preferred_username").asText() + "#"
                        : "") + subject;
    }

    private static Optional<Grant> grantOf(String role) {
        Matcher parts = ROLE.matcher(role);
        return parts.matches()
                ? Grant.Role.labelled(parts.group(1)).map(known -> new Grant(known, parts.group(2)))
                : Optional.empty();
    }

    private synchronized DefaultJWTProcessor<SecurityContext> processor() throws IOException {
        if (processor == null) {
            URI discovery = URI.create(issuer.replaceAll("/$", "") + "/.well-known/openid-configuration");
            String keys = Json.MAPPER
                    .readTree(HTTP.retrieveResource(discovery.toURL()).getContent())
                    .path("jwks_uri")
                    .asText();
            DefaultJWTProcessor<SecurityContext> fresh = new DefaultJWTProcessor<>();
            fresh.setJWSTypeVerifier(
                    new DefaultJOSEObjectTypeVerifier<>(JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), null));
            fresh.setJWSKeySelector(new JWSVerificationKeySelector<>(
                    JWSAlgorithm.Family.SIGNATURE,
                    JWKSourceBuilder.create(URI.create(keys).toURL(), HTTP).build()));
            fresh.setJWTClaimsSetVerifier(new DefaultJWTClaimsVerifier<>(
                    audience, new JWTClaimsSet.Builder().issuer(issuer).build(), new HashSet<>(List.of("sub", "exp"))));
            processor = fresh;
        }
        return processor;
    }
}
