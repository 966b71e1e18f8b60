package org.foragewatch.web.access;

import io.vertx.ext.web.RoutingContext;
import java.util.List;

/** Who sent a request, and what they may do. */
public record Caller(String name, List<Grant> grants) {

    /** The holder of {@code FORAGEWATCH_TOKEN}. */
    public static final Caller OPERATOR = new Caller("operator", List.of(new Grant(Grant.Role.ADMIN, null)));

    /** Anyone, where reading needs no token. */
    static final Caller ANONYMOUS = new Caller("anonymous", List.of(new Grant(Grant.Role.READER, null)));

    private static final String KEY = Caller.class.getName();

    /** The caller of a request that the guard has let through. */
    public static Caller of(RoutingContext context) {
        return context.get(KEY, ANONYMOUS);
    }

    void attachTo(RoutingContext context) {
        context.put(KEY, this);
    }

    public boolean has(Grant needed) {
        return grants.stream().anyMatch(grant -> grant.covers(needed));
    }
}
