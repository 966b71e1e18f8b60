package org.foragewatch.web.access;

import io.smallrye.mutiny.Uni;
import java.util.Optional;

/** Knows the callers other than the operator. */
public interface Authenticator {

    /** Empty if the token is unknown, revoked or expired. */
    Uni<Optional<Caller>> identify(String token);
}
