package org.foragewatch.infrastructure;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import io.opentelemetry.context.propagation.TextMapGetter;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Carries one trace through outboxes, topics and job queues, as the text of a W3C {@code traceparent}. */
@Singleton
public final class Tracing {

    static final String HEADER = "traceparent";

    private static final TextMapGetter<String> FROM_TEXT = new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(String traceparent) {
            return List.of(HEADER);
        }

        @Override
        public @Nullable String get(@Nullable String traceparent, String key) {
            return HEADER.equals(key) ? traceparent : null;
        }
    };

    private final Tracer tracer;

    Tracing(Tracer tracer) {
        this.tracer = tracer;
    }

    /** The span that this thread is in; empty text if none. */
    public static String current() {
        Map<String, String> headers = new HashMap<>();
        W3CTraceContextPropagator.getInstance()
                .inject(Context.current(), headers, (unused, name, value) -> headers.put(name, value));
        return headers.getOrDefault(HEADER, "");
    }

    /** Does work in a new span, under the one that {@code traceparent} names. */
    public void span(String name, String traceparent, Runnable work) {
        span(name, traceparent, () -> {
            work.run();
            return name;
        });
    }

    <T> T span(String name, String traceparent, Supplier<T> work) {
        Context parent = W3CTraceContextPropagator.getInstance().extract(Context.root(), traceparent, FROM_TEXT);
        Span span = tracer.spanBuilder(name).setParent(parent).startSpan();
        try (Scope unused = span.makeCurrent()) {
            return work.get();
        } catch (RuntimeException e) {
            span.setStatus(StatusCode.ERROR).recordException(e);
            throw e;
        } finally {
            span.end();
        }
    }
}
