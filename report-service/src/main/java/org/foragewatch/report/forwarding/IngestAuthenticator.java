package org.foragewatch.report.forwarding;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.foragewatch.web.ProblemException;
import org.foragewatch.web.access.Authenticator;
import org.foragewatch.web.access.Caller;

/** Asks ingest, which keeps the tokens, on every request, so that a revocation holds at once. */
@Singleton
final class IngestAuthenticator implements Authenticator {

    private final Ingest ingest;

    IngestAuthenticator(Ingest ingest) {
        this.ingest = ingest;
    }

    @Override
    public Uni<Optional<Caller>> identify(String token) {
        return ingest.getAs(token, "/caller", Caller.class)
                .map(Optional::of)
                .onFailure(failure -> failure instanceof ProblemException known
                        && known.problem().status() == 401)
                .recoverWithItem(Optional.empty());
    }
}
