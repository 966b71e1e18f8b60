package org.foragewatch.report.webhooks;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.foragewatch.web.hooks.Signing;

/** A URL that wants a dataset's findings. */
@Entity
class Subscription {

    @Id
    UUID id;

    String dataset;
    String url;
    boolean verdictsOnly;
    String secret;
    Instant createdAt;

    Subscription() {}

    Subscription(String dataset, String url, boolean verdictsOnly) {
        this.id = UUID.randomUUID();
        this.dataset = dataset;
        this.url = url;
        this.verdictsOnly = verdictsOnly;
        this.secret = Signing.newSecret();
        this.createdAt = Instant.now();
    }
}
