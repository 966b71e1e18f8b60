package org.foragewatch.ingest.agencies;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.web.RetryAfter;

/** Calls agencies as a good guest: it says who it is, asks one thing at a time, and waits when it is told to. */
@Singleton
public final class AgencyClient {

    private static final int MOST_REDIRECTS = 3;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Set<Integer> WORTH_RETRYING = Set.of(429, 500, 502, 503, 504);

    /** A check gives up, rather than hold up every other for longer. */
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    private final Optional<URI> mirror;
    private final Duration timeout;
    private final Duration firstPause;
    private final long maxBytes;
    private final String userAgent;
    private final HttpClient http;
    private final Map<String, Instant> pausedUntil = new ConcurrentHashMap<>();

    AgencyClient(
            @ConfigProperty(name = "foragewatch.agency-url") Optional<URI> mirror,
            @ConfigProperty(name = "foragewatch.agency-timeout") Duration timeout,
            @ConfigProperty(name = "foragewatch.agency-pause") Duration firstPause,
            @ConfigProperty(name = "foragewatch.max-agency-bytes") long maxBytes,
            @ConfigProperty(name = "quarkus.application.version") String version) {
        if (mirror.filter(url -> url.getHost() == null
                        || !String.valueOf(url.getScheme()).matches("https?"))
                .isPresent()) {
            throw new IllegalArgumentException(
                    "FORAGEWATCH_AGENCY_URL must read http://HOST:PORT or https://HOST:PORT.");
        }
        this.mirror = mirror;
        this.timeout = timeout;
        this.firstPause = firstPause;
        this.maxBytes = maxBytes;
        this.userAgent = "ForageWatch/" + version;
        this.http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(timeout)
                .build();
    }

    public boolean usesMirror() {
        return mirror.isPresent();
    }

    /** The end of the longest pause that any of these addresses' hosts has asked for. */
    public Instant pausedUntil(Collection<URI> addresses) {
        return addresses.stream()
                .map(address -> pausedUntil.getOrDefault(address.getHost(), Instant.EPOCH))
                .max(Instant::compareTo)
                .orElse(Instant.EPOCH);
    }

    /** The body of a 200 that is neither empty nor a web page. Only a busy or failing server is tried again. */
    public synchronized byte[] get(URI address, int retries) {
        for (int attempt = 0; ; attempt++) {
            awaitTurn(address);
            HttpResponse<byte[]> reply = follow(address);
            if (reply.statusCode() == 200) {
                return requireData(address, reply.body());
            }
            Instant now = Instant.now();
            Optional<Instant> asked =
                    reply.headers().firstValue("Retry-After").flatMap(header -> RetryAfter.parse(header, now));
            boolean again = attempt < retries && WORTH_RETRYING.contains(reply.statusCode());
            Instant backOff = again ? now.plus(firstPause.multipliedBy(1L << attempt)) : now;
            pausedUntil.put(address.getHost(), asked.filter(backOff::isBefore).orElse(backOff));
            if (!again) {
                throw new AgencyException("%s answered with HTTP %d.".formatted(nameOf(address), reply.statusCode()));
            }
        }
    }

    static String nameOf(URI address) {
        return address.getPath().substring(address.getPath().lastIndexOf('/') + 1);
    }

    /** Throws if a pause that ends then is too long for a check to wait out. */
    public static void requireShortPause(Instant until) {
        if (until.isAfter(Instant.now().plus(LONGEST_PAUSE))) {
            throw new AgencyException(
                    "The agency asked not to be called before " + until.truncatedTo(ChronoUnit.SECONDS) + ".");
        }
    }

    private void awaitTurn(URI address) {
        Instant until = pausedUntil(List.of(address));
        requireShortPause(until);
        Duration pause = Duration.between(Instant.now(), until);
        try {
            TimeUnit.MILLISECONDS.sleep(pause.toMillis() + 1);
        } catch (InterruptedException e) {
            throw stopping();
        }
    }

    private HttpResponse<byte[]> follow(URI address) {
        URI first = mirror.map(base -> URI.create(base.getScheme() + "://" + base.getRawAuthority()
                        + address.getRawPath() + "?" + Objects.requireNonNullElse(address.getRawQuery(), "")))
                .orElse(address);
        HttpResponse<byte[]> reply = send(first);
        for (int hop = 0; hop < MOST_REDIRECTS && REDIRECTS.contains(reply.statusCode()); hop++) {
            reply = send(targetOf(reply)
                    .filter(next -> first.getScheme().equals(next.getScheme())
                            && first.getAuthority().equalsIgnoreCase(next.getAuthority()))
                    .orElseThrow(() -> new AgencyException(
                            nameOf(address) + " redirects to another host, which is never followed.")));
        }
        return reply;
    }

    private static Optional<URI> targetOf(HttpResponse<?> redirect) {
        try {
            return redirect.headers().firstValue("Location").map(redirect.uri()::resolve);
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    private HttpResponse<byte[]> send(URI address) {
        HttpRequest request =
                HttpRequest.newBuilder(address).header("User-Agent", userAgent).build();
        CompletableFuture<HttpResponse<byte[]>> reply = http.sendAsync(request, head -> new LimitedBody(maxBytes));
        try {
            return reply.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new AgencyException(
                    "%s did not answer in full within %d seconds.".formatted(nameOf(address), timeout.toSeconds()));
        } catch (ExecutionException e) {
            throw new AgencyException(explain(address, Objects.requireNonNullElse(e.getCause(), e)));
        } catch (InterruptedException e) {
            throw stopping();
        } finally {
            reply.cancel(true);
        }
    }

    private String explain(URI address, Throwable failure) {
        if (failure instanceof LimitedBody.TooLargeException) {
            return String.format(
                    Locale.ROOT, "The reply of %s is past the limit of %,d bytes.", nameOf(address), maxBytes);
        }
        return failure instanceof ConnectException
                ? address.getHost() + " could not be reached."
                : "The reply of %s was cut off (%s).".formatted(nameOf(address), failure.getMessage());
    }

    private static byte[] requireData(URI address, byte[] body) {
        String start = new String(body, 0, Math.min(body.length, 256), UTF_8)
                .replace("\uFEFF", "")
                .strip();
        if (start.isEmpty() || start.startsWith("<")) {
            throw new AgencyException("The reply of %s is %s."
                    .formatted(nameOf(address), start.isEmpty() ? "empty" : "an HTML page, and no data"));
        }
        return body;
    }

    private static CancellationException stopping() {
        Thread.currentThread().interrupt();
        return new CancellationException("The service is stopping");
    }
}
