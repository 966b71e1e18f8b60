package org.foragewatch.ingest.access;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.web.Api;
import org.foragewatch.web.Body;
import org.foragewatch.web.Problem;
import org.foragewatch.web.access.Caller;
import org.foragewatch.web.access.Grant;
import org.hibernate.exception.ConstraintViolationException;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Makes, lists and revokes named tokens. */
@Path(Api.ROOT)
@Produces(MediaType.APPLICATION_JSON)
public final class TokenResource {

    private final Database database;
    private final SecureRandom random = new SecureRandom();

    TokenResource(Database database) {
        this.database = database;
    }

    /** A token's particulars; the token itself is shown once, when it is made. */
    public record View(
            String name,
            Grant.Role role,
            @Nullable String dataset,
            Instant createdAt,
            @Nullable Instant revokedAt,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String token) {

        static View of(AccessToken stored, @Nullable String token) {
            return new View(stored.name, stored.role, stored.dataset, stored.createdAt, stored.revokedAt, token);
        }
    }

    @GET
    @Path("caller")
    public Caller caller(RoutingContext context) {
        return Caller.of(context);
    }

    @GET
    @Path("tokens")
    public Uni<List<View>> list() {
        return database.list(AccessToken.class, "from AccessToken order by name")
                .map(tokens ->
                        tokens.stream().map(stored -> View.of(stored, null)).toList());
    }

    @POST
    @Path("tokens")
    @Consumes(MediaType.WILDCARD)
    public Uni<Response> create(byte @Nullable [] bytes) {
        Body body = Body.parse(bytes).only("name", "role", "dataset");
        String name = Api.requireName("name", body.text("name"));
        Grant grant = new Grant(
                Grant.Role.labelled(body.text("role"))
                        .orElseThrow(() -> Problem.invalid("role", "role must be reader, writer or admin")
                                .asException()),
                body.optionalText("dataset")
                        .map(dataset -> Api.requireName("dataset", dataset))
                        .orElse(null));
        Problem taken = Problem.of(409, "The name " + name + " is taken; a revoked token keeps its name.");
        if (name.equals(Caller.OPERATOR.name())) {
            throw taken.asException();
        }
        byte[] bits = new byte[32];
        random.nextBytes(bits);
        String token = TokenAuthenticator.TOKEN_PREFIX
                + Base64.getUrlEncoder().withoutPadding().encodeToString(bits);
        AccessToken stored = new AccessToken(name, token, grant);
        return database.commit(DatabaseWrite.insert(stored))
                .onFailure(ConstraintViolationException.class)
                .transform(failure -> taken.asException())
                .replaceWith(Response.status(Response.Status.CREATED)
                        .entity(View.of(stored, token))
                        .build());
    }

    @DELETE
    @Path("tokens/{name}")
    public Uni<View> revoke(@RestPath String name) {
        return database.commit(DatabaseWrite.sql(
                        "update access_token set revoked_at = now() where name = ?1 and revoked_at is null", name))
                .chain(() -> database.first(AccessToken.class, "from AccessToken where name = ?1", name))
                .map(found -> View.of(
                        found.orElseThrow(() -> Problem.notFound("There is no token " + name + ".")
                                .asException()),
                        null));
    }
}
