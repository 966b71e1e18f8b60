package org.foragewatch.report.findings;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.foragewatch.events.RawJson;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Stock;
import org.foragewatch.web.Api;
import org.foragewatch.web.Bulkhead;
import org.foragewatch.web.Paging;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** How findings moved from revision to revision. A page may hold 500 revisions, so few are read at once. */
@Path(Api.ROOT)
public final class HistoryResource {

    private final Findings findings;
    private final Revisions revisions;
    private final Contents contents;
    private final Bulkhead pages = new Bulkhead("reads of history", 4, 64, Duration.ofSeconds(30));

    HistoryResource(Findings findings, Revisions revisions, Contents contents) {
        this.findings = findings;
        this.revisions = revisions;
        this.contents = contents;
    }

    /** An earlier finding, and how it differed from the one before it. */
    public record HistoryEntry(@JsonUnwrapped FindingSummary summary, int methodVersion, RawJson change) {
        private static HistoryEntry of(StoredFinding row) {
            return new HistoryEntry(
                    Json.read(row.brief, FindingSummary.class),
                    row.position().methodVersion(),
                    new RawJson(row.change));
        }
    }

    /** What a revision's finding said of one stock. */
    public record StockConclusions(long revision, int methodVersion, List<Conclusion> conclusions) {}

    @GET
    @Path("datasets/{dataset}/findings/{kind}/history")
    public Uni<Paging.Page<HistoryEntry>> history(
            @RestPath String dataset, @RestPath String kind, @BeanParam Paging paging) {
        return page(dataset, kind, paging, HistoryEntry::of);
    }

    @GET
    @Path("datasets/{dataset}/changes")
    public Uni<Map<String, HistoryEntry>> changes(@RestPath String dataset) {
        return revisions
                .requireKnown(dataset)
                .chain(() -> findings.latest(dataset))
                .map(HistoryResource::entriesOf);
    }

    private static Map<String, HistoryEntry> entriesOf(Map<String, StoredFinding> latest) {
        Map<String, HistoryEntry> inCatalogOrder = new LinkedHashMap<>();
        Catalog.kinds().stream()
                .map(latest::get)
                .filter(Objects::nonNull)
                .forEach(row -> inCatalogOrder.put(row.kind, HistoryEntry.of(row)));
        return inCatalogOrder;
    }

    /** Without a stock, the conclusions about the whole dataset. */
    @GET
    @Path("datasets/{dataset}/findings/{kind}/conclusions")
    public Uni<Paging.Page<StockConclusions>> conclusions(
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
                        row.position().methodVersion(),
                        byDigest.computeIfAbsent(
                                row.digest,
                                digest -> contents.conclusions(digest).stream()
                                        .filter(conclusion ->
                                                Stock.key(conclusion.stock()).equals(key))
                                        .toList())));
    }

    private <T> Uni<Paging.Page<T>> page(String dataset, String kind, Paging paging, Function<StoredFinding, T> item) {
        FindingsResource.requireKind(kind);
        return revisions
                .requireKnown(dataset)
                .chain(() -> pages.submit(() -> {
                    Paging.Page<StoredFinding> rows = findings.history(dataset, kind, paging);
                    return new Paging.Page<>(rows.items().stream().map(item).toList(), rows.nextBefore());
                }));
    }
}
