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
import org.foragewatch.events.Finding;
import org.foragewatch.report.live.LiveFeed;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.web.Api;
import org.foragewatch.web.Problem;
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
            @RestQuery("wait") @Nullable String maxWait) {}

    @GET
    @Path("datasets/{dataset}/findings")
    public Uni<List<KindStatus>> statuses(@RestPath String dataset) {
        return revisions
                .newest(dataset)
                .chain(newest -> findings.summaries(dataset)
                        .map(summaries -> Catalog.ALL.stream()
                                .map(Analysis::about)
                                .map(about -> {
                                    FindingSummary brief = summaries.get(about.kind());
                                    Double progress = findings.progressOf(dataset, about.kind());
                                    return brief == null
                                            ? new KindStatus(
                                                    about.kind(),
                                                    about.title(),
                                                    "pending",
                                                    0,
                                                    null,
                                                    null,
                                                    true,
                                                    progress)
                                            : new KindStatus(
                                                    about.kind(),
                                                    about.title(),
                                                    brief.status().label(),
                                                    brief.revision(),
                                                    brief.headline(),
                                                    brief.reason(),
                                                    brief.revision() < newest,
                                                    progress);
                                })
                                .toList()));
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
        Duration maxWait = WaitParameter.parse(query.maxWait());
        return revisions
                .requireKnown(dataset)
                .chain(() -> feed.await(
                        dataset, maxWait, () -> findings.latestRevision(dataset, kind), latest -> latest >= least))
                .chain(latest -> latest < least
                        ? Uni.createFrom()
                                .item(Response.accepted(new Pending(dataset, kind, "pending", latest))
                                        .type(MediaType.APPLICATION_JSON_TYPE)
                                        .build())
                        : findings.at(dataset, kind, exactly.orElse(latest))
                                .map(found -> render.apply(found.orElseThrow(
                                        () -> Problem.notFound("A newer revision overtook this one before its " + kind
                                                        + " finding was computed; ask for a reanalysis at it.")
                                                .asException()))));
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
