package org.foragewatch.ingest.access;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.web.access.Caller;
import org.foragewatch.web.access.Grant;
import org.jspecify.annotations.Nullable;

/** A named token. It is 256 random bits, so a fast hash hides it as well as a slow one would. */
@Entity
class AccessToken {

    @Id
    String name;

    String hash;

    @Enumerated(EnumType.STRING)
    Grant.Role role;

    @Nullable
    String dataset;

    Instant createdAt;

    @Nullable
    Instant revokedAt;

    AccessToken() {}

    AccessToken(String name, String token, Grant grant) {
        this.name = name;
        this.hash = hashOf(token);
        this.role = grant.role();
        this.dataset = grant.dataset();
        this.createdAt = Instant.now();
    }

    static String hashOf(String token) {
        return Fingerprint.of(token).hex();
    }

    Caller holder() {
        return new Caller(name, List.of(new Grant(role, dataset)));
    }
}
