package org.foragewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import org.foragewatch.system.LocalServer.Answer;

/** The least of an OpenID Connect provider: discovery, one key, and tokens signed with it. */
final class IdentityProvider implements AutoCloseable {

    private final KeyPair keys = KeyPairGenerator.getInstance("RSA").generateKeyPair();
    private final LocalServer server = new LocalServer(call -> new Answer(
            200, Map.of(), call.path().equals("/keys") ? keySet() : "{\"jwks_uri\": \"" + issuer() + "/keys\"}"));

    IdentityProvider() throws IOException, GeneralSecurityException {}

    String issuer() {
        return server.url("");
    }

    String token(String audience, Duration lifetime, String role) throws GeneralSecurityException {
        String claims =
                "{\"iss\": \"%s\", \"aud\": \"%s\", \"sub\": \"42\", \"preferred_username\": \"pipeline\", \"exp\": %d, \"roles\": [\"%s\"]}"
                        .formatted(
                                issuer(), audience, Instant.now().plus(lifetime).getEpochSecond(), role);
        String signed =
                encode("{\"alg\": \"RS256\", \"kid\": \"one\"}".getBytes(UTF_8)) + "." + encode(claims.getBytes(UTF_8));
        Signature signature = Signature.getInstance("SHA256withRSA");
        signature.initSign(keys.getPrivate());
        signature.update(signed.getBytes(UTF_8));
        return signed + "." + encode(signature.sign());
    }

    private String keySet() {
        RSAPublicKey key = (RSAPublicKey) keys.getPublic();
        return "{\"keys\": [{\"kty\": \"RSA\", \"kid\": \"one\", \"n\": \"%s\", \"e\": \"%s\"}]}"
                .formatted(
                        encode(key.getModulus().toByteArray()),
                        encode(key.getPublicExponent().toByteArray()));
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    @Override
    public void close() {
        server.close();
    }
}
