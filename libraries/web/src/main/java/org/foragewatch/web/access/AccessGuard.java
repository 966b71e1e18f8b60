package org.foragewatch.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.web.Api;
import org.foragewatch.web.Problem;
import org.foragewatch.web.ProblemMapper;
import org.foragewatch.web.RequestGuard;
import org.foragewatch.web.access.AccessRules.Need;

/** Holds every request against the {@link AccessRules} and the rate limit, before its body is read. */
@Singleton
public final class AccessGuard {

    /** A browser can put no header on a download or an event stream. Only reads accept it, so it forges no write. */
    private static final String COOKIE = "foragewatch_token";

    private static final Pattern BEARER = Pattern.compile("(?i:Bearer) +(.+)");
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d+){3}|\\[?::1]?");
    private static final Problem UNKNOWN = Problem.of(
            401,
            "This needs 'Authorization: Bearer TOKEN' with a valid token. The operator's is in the file 'token' in the ForageWatch home.");

    private final Authenticator authenticator;
    private final byte[] operatorToken;
    private final boolean privateReading;
    private final RateLimit rateLimit;
    private final Problem tooFast;

    AccessGuard(
            Authenticator authenticator,
            @ConfigProperty(name = "foragewatch.token") String operatorToken,
            @ConfigProperty(name = "foragewatch.public-reading") Optional<Boolean> publicReading,
            @ConfigProperty(name = "quarkus.http.host") String host,
            @ConfigProperty(name = "foragewatch.max-writes-per-second") int writesPerSecond) {
        this.authenticator = authenticator;
        this.operatorToken = operatorToken.strip().getBytes(UTF_8);
        this.privateReading = !publicReading.orElse(LOOPBACK.matcher(host).matches());
        this.rateLimit = new RateLimit(writesPerSecond, System::nanoTime);
        this.tooFast = Problem.of(
                429, "Past the limit of " + writesPerSecond + " writes a second (FORAGEWATCH_MAX_WRITES_PER_SECOND).");
    }

    void install(@Observes Filters filters) {
        filters.register(this::handle, RequestGuard.PRIORITY - 1);
    }

    private void handle(RoutingContext context) {
        Context own = context.vertx().getOrCreateContext();
        authorise(context)
                .emitOn(task -> own.runOnContext(unused -> task.run()))
                .subscribe()
                .with(
                        caller -> {
                            if (Api.isWrite(context) && !rateLimit.admits(caller.name())) {
                                RequestGuard.refuse(context, tooFast);
                            } else {
                                caller.attachTo(context);
                                context.next();
                            }
                        },
                        failure -> RequestGuard.refuse(context, ProblemMapper.toProblem(failure)));
    }

    /** Fails with a 401 or a 403. A long-lived request asks again, so that revoking a token ends it. */
    public Uni<Caller> authorise(RoutingContext context) {
        Need need = AccessRules.of(context, privateReading);
        if (need instanceof Need.Nothing) {
            return Uni.createFrom().item(Caller.ANONYMOUS);
        }
        return identify(tokenOf(context)).map(found -> {
            Caller caller = found.orElseThrow(UNKNOWN::asException);
            if (need instanceof Need.Holding holding && !caller.has(holding.grant())) {
                Grant grant = holding.grant();
                throw Problem.of(
                                403,
                                "%s lacks the role %s on %s."
                                        .formatted(
                                                caller.name(),
                                                grant.role().label(),
                                                grant.dataset() == null ? "all datasets" : grant.dataset()))
                        .asException();
            }
            return caller;
        });
    }

    /** On a route that is open to all: which datasets the caller may read. None, if that cannot be told. */
    public Uni<Predicate<String>> readable(RoutingContext context) {
        Uni<Optional<Caller>> caller =
                privateReading ? identify(tokenOf(context)) : Uni.createFrom().item(Optional.of(Caller.ANONYMOUS));
        return caller.ifNoItem()
                .after(Duration.ofSeconds(3))
                .fail()
                .onFailure()
                .recoverWithItem(Optional.empty())
                .map(found -> dataset -> found.filter(known -> known.has(new Grant(Grant.Role.READER, dataset)))
                        .isPresent());
    }

    private Uni<Optional<Caller>> identify(Optional<String> token) {
        if (token.isEmpty()) {
            return Uni.createFrom().item(Optional.empty());
        }
        return MessageDigest.isEqual(operatorToken, token.get().getBytes(UTF_8))
                ? Uni.createFrom().item(Optional.of(Caller.OPERATOR))
                : authenticator.identify(token.get());
    }

    public static Optional<String> tokenOf(RoutingContext context) {
        Matcher bearer = BEARER.matcher(String.valueOf(context.request().getHeader("Authorization")));
        if (bearer.matches()) {
            return Optional.of(bearer.group(1).strip());
        }
        return Optional.ofNullable(context.request().getCookie(COOKIE))
                .filter(cookie -> !Api.isWrite(context))
                .map(Cookie::getValue);
    }
}
