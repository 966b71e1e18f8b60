package org.foragewatch.report.findings;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.foragewatch.events.RawJson;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Stock;
import org.foragewatch.web.Api;
import org.foragewatch.web.Paging;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** How findings moved from revision to revision. These routes unpack much, so they run on worker threads. */
@Path(Api.ROOT)
public final class HistoryResource {

    private final Findings findings;
    private final Revisions revisions;
    private final Contents contents;

    HistoryResource(Findings findings, Revisions revisions, Contents contents) {
        this.findings = findings;
        this.revisions = revisions;
        this.contents = contents;
    }

    /** An earlier finding, and how it differed from the one before it. */
    public record HistoryEntry(@JsonUnwrapped FindingSummary brief, RawJson change) {
        private static HistoryEntry of(StoredFinding row) {
            return new HistoryEntry(Json.read(row.brief, FindingSummary.class), new RawJson(row.change));
        }
    }

    /** What a revision's finding said of one stock. */
    public record StockConclusions(long revision, List<Conclusion> conclusions) {}

    @GET
    @Path("datasets/{dataset}/findings/{kind}/history")
    public Paging.Page<HistoryEntry> history(
            @RestPath String dataset, @RestPath String kind, @BeanParam Paging paging) {
        return page(dataset, kind, paging, HistoryEntry::of);
    }

    @GET
    @Path("datasets/{dataset}/changes")
    public Map<String, HistoryEntry> changes(@RestPath String dataset) {
        return Database.await(revisions.requireKnown(dataset).chain(() -> findings.latest(dataset))).stream()
                .collect(Collectors.toMap(row -> row.kind, HistoryEntry::of));
    }

    /** Without a stock, the conclusions about the whole dataset. */
    @GET
    @Path("datasets/{dataset}/findings/{kind}/conclusions")
    public Paging.Page<StockConclusions> conclusions(
            @RestPath String dataset,
            @RestPath String kind,
            @RestQuery @DefaultValue("") String stock,
            @BeanParam Paging paging) {
        String key = Stock.key(Objects.requireNonNullElse(stock, ""));
        Map<String, List<Conclusion>> byDigest = new HashMap<>();
        return page(
                dataset,
                kind,
                paging,
                row -> new StockConclusions(
                        row.revision,
                        byDigest.computeIfAbsent(
                                row.digest,
                                digest -> Database.await(contents.conclusions(digest)).stream()
                                        .filter(conclusion ->
                                                Stock.key(conclusion.stock()).equals(key))
                                        .toList())));
    }

    private <T> Paging.Page<T> page(String dataset, String kind, Paging paging, Function<StoredFinding, T> item) {
        FindingsResource.requireKind(kind);
        return paging.page(
                Database.await(revisions.requireKnown(dataset).chain(() -> findings.history(dataset, kind, paging))),
                row -> row.revision,
                item);
    }
}
