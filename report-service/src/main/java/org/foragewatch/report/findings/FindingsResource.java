package org.foragewatch.report.findings;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Predicate;
import org.foragewatch.events.Finding;
import org.foragewatch.report.live.LiveFeed;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.web.Api;
import org.foragewatch.web.Problem;
import org.foragewatch.web.WaitParameter;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The latest findings, and those of earlier revisions. */
@Path(Api.ROOT)
public final class FindingsResource {

    private final Findings findings;
    private final Revisions revisions;
    private final LiveFeed feed;

    FindingsResource(Findings findings, Revisions revisions, LiveFeed feed) {
        this.findings = findings;
        this.revisions = revisions;
        this.feed = feed;
    }

    /** Where one kind stands. */
    public record KindStatus(
            String kind,
            String title,
            String status,
            long revision,
            @Nullable Integer methodVersion,
            @Nullable String headline,
            @Nullable String reason,
            boolean updating,
            @Nullable Double progress) {}

    /** The finding that was asked for is not there yet; {@code revision} is that of the latest. */
    public record Pending(String dataset, String kind, String status, long revision) {}

    /** Which finding is asked for. */
    public record FindingQuery(
            @RestPath String dataset,
            @RestPath String kind,
            @RestQuery @Nullable String revision,
            @RestQuery("min_revision") @Nullable String minRevision,
            @RestQuery("method_version") @Nullable String methodVersion,
            @RestQuery("wait") @Nullable String maxWait) {}

    @GET
    @Path("datasets/{dataset}/findings")
    public Uni<List<KindStatus>> statuses(@RestPath String dataset) {
        return revisions
                .newest(dataset)
                .chain(newest -> findings.summaries(dataset)
                        .map(summaries -> Catalog.ALL.stream()
                                .map(Analysis::about)
                                .map(about -> statusOf(dataset, about, summaries.get(about.kind()), newest))
                                .toList()));
    }

    private KindStatus statusOf(String dataset, Analysis.About about, Findings.@Nullable Latest latest, long newest) {
        Double progress = findings.progressOf(dataset, about.kind());
        if (latest == null) {
            return new KindStatus(about.kind(), about.title(), "pending", 0, null, null, null, true, progress);
        }
        FindingSummary summary = latest.summary();
        return new KindStatus(
                about.kind(),
                about.title(),
                summary.status().label(),
                summary.revision(),
                latest.position().methodVersion(),
                summary.headline(),
                summary.reason(),
                !latest.position().settles(newest),
                progress);
    }

    @GET
    @Path("datasets/{dataset}/findings/{kind}")
    public Uni<Response> finding(@BeanParam FindingQuery query) {
        return respond(
                query,
                finding -> Response.ok(Json.write(finding), MediaType.APPLICATION_JSON_TYPE.withCharset("utf-8"))
                        .build());
    }

    @GET
    @Path("datasets/{dataset}/findings/{kind}/tables/{table}")
    public Uni<Response> table(@BeanParam FindingQuery query, @RestPath String table) {
        return respond(query, finding -> TableCsv.download(finding, table));
    }

    private Uni<Response> respond(FindingQuery query, Function<Finding, Response> render) {
        String dataset = query.dataset();
        String kind = requireKind(query.kind());
        OptionalLong exactly = Api.wholeNumber("revision", query.revision(), 1);
        long least = Math.max(
                exactly.orElse(1),
                Api.wholeNumber("min_revision", query.minRevision(), 0).orElse(1));
        OptionalLong version = Api.wholeNumber("method_version", query.methodVersion(), 1);
        Duration maxWait = WaitParameter.parse(query.maxWait());
        // Worth waiting for the current method too, but an earlier one's finding is an answer once the time is up.
        Predicate<FindingPosition> enough = latest -> latest.revision() >= least
                && (latest.settles(exactly.orElse(latest.revision()))
                        || version.orElse(Long.MAX_VALUE) <= latest.methodVersion());
        return revisions
                .requireKnown(dataset)
                .chain(() -> feed.await(dataset, maxWait, () -> findings.latestPosition(dataset, kind), enough))
                .map(FindingPosition::revision)
                .chain(latest -> latest < least
                        ? Uni.createFrom()
                                .item(Response.accepted(new Pending(dataset, kind, "pending", latest))
                                        .type(MediaType.APPLICATION_JSON_TYPE)
                                        .build())
                        : findings.at(dataset, kind, exactly.orElse(latest), version)
                                .map(found -> render.apply(found.orElseThrow(
                                        () -> absent(kind, version).asException()))));
    }

    private static Problem absent(String kind, OptionalLong version) {
        return Problem.notFound(
                version.isPresent()
                        ? "This revision has no %s finding by version %d of the method; the history lists those that there are."
                                .formatted(kind, version.getAsLong())
                        : "A newer revision overtook this one before its " + kind
                                + " finding was computed; ask for a reanalysis at it.");
    }

    static String requireKind(String kind) {
        if (Catalog.find(kind).isEmpty()) {
            throw Problem.notFound(
                            "There is no kind %s; there are %s.".formatted(kind, String.join(", ", Catalog.kinds())))
                    .asException();
        }
        return kind;
    }
}
