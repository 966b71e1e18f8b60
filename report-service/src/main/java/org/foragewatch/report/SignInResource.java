package org.foragewatch.report;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.UUID;
import org.foragewatch.web.Api;
import org.foragewatch.web.Body;
import org.foragewatch.web.Problem;
import org.foragewatch.web.access.AccessGuard;
import org.jspecify.annotations.Nullable;

/** Hands a token to a browser through a link that works once, so that no address or history ever holds the token. */
@Path(Api.ROOT)
public final class SignInResource {

    private final Cache<String, String> tokens = Caffeine.newBuilder()
            .maximumSize(100)
            .expireAfterWrite(Duration.ofHours(1))
            .build();

    /** What a link holds. */
    public record Code(String code) {}

    /** What it is exchanged for. */
    public record SignedIn(String token) {}

    /** The code stands for the caller's own token. */
    @POST
    @Path("admin/sign-in-codes")
    @Consumes(MediaType.WILDCARD)
    public Code create(RoutingContext context) {
        String code = UUID.randomUUID().toString();
        tokens.put(code, AccessGuard.tokenOf(context).orElseThrow());
        return new Code(code);
    }

    @POST
    @Path("sign-in")
    @Consumes(MediaType.WILDCARD)
    public SignedIn redeem(byte @Nullable [] body) {
        String token = tokens.asMap().remove(Body.parse(body).only("code").text("code"));
        if (token == null) {
            throw Problem.of(410, "This link has been used, or is over an hour old. ./foragewatch up prints a new one.")
                    .asException();
        }
        return new SignedIn(token);
    }
}
