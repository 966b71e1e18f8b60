package org.foragewatch.ingest.reading;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.formats.NativeTables;
import org.foragewatch.ingest.log.DatasetLog;
import org.foragewatch.ingest.log.LogIndex;
import org.foragewatch.ledger.DatasetState;
import org.foragewatch.ledger.RevisionSummary;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.DatasetSettings;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.CuratedLink;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.ReferencePoint;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.linking.LinkSettings;
import org.foragewatch.science.linking.Linker;
import org.foragewatch.science.linking.Suggestions;
import org.foragewatch.web.Api;
import org.foragewatch.web.Bulkhead;
import org.foragewatch.web.DatasetSummary;
import org.foragewatch.web.Paging;
import org.foragewatch.web.Problem;
import org.foragewatch.web.access.Caller;
import org.foragewatch.web.access.Grant;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * Reads a dataset straight from its log, so that a client sees its own writes. The routes marked as blocking only write
 * their rows on a worker, at the client's pace; they fold on threads of their own.
 */
@Path(Api.ROOT)
@Produces(MediaType.APPLICATION_JSON)
public final class DatasetResource {

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    private final DatasetLog log;
    private final LogIndex index;

    // The newest state is mostly in memory, and must not wait behind the folds of earlier ones.
    private final Bulkhead newestStates = new Bulkhead("reads of data", 16, 256, LONGEST_WAIT);
    private final Bulkhead earlierStates = new Bulkhead("reads of earlier revisions", 2, 64, LONGEST_WAIT);
    private final Bulkhead wholeDatasets = new Bulkhead("reads of whole datasets", 2, 16, LONGEST_WAIT);

    DatasetResource(DatasetLog log, LogIndex index) {
        this.log = log;
        this.index = index;
    }

    /** A table at a revision. Its rows are made as they are written, since there may be millions. */
    public record Rows<R>(long revision, Iterator<R> rows) {}

    /** One value of a series. */
    public record SeriesRow(
            String stock,
            int year,
            Metric metric,
            double value,
            String unit,
            @Nullable Integer assessmentYear) {}

    /** One series, and the upload that last changed it. */
    public record InventoryRow(
            String stock,
            Metric metric,
            String unit,
            int firstYear,
            int lastYear,
            int years,
            @Nullable Integer assessmentYear,
            long revision,
            double lastValue,
            double peak) {}

    /** A revision, and the later one that retracted it, if any. */
    public record RevisionRow(
            @JsonUnwrapped RevisionSummary summary,
            @Nullable Long retractedBy) {}

    @GET
    @Path("datasets")
    public Uni<List<DatasetSummary>> datasets(RoutingContext context) {
        Caller caller = Caller.of(context);
        return index.datasets()
                .map(all -> all.stream()
                        .filter(dataset -> caller.has(new Grant(Grant.Role.READER, dataset.dataset())))
                        .toList());
    }

    @GET
    @Path("datasets/{dataset}")
    public Uni<DatasetSummary> dataset(@RestPath String dataset) {
        return index.summary(dataset);
    }

    @GET
    @Path("datasets/{dataset}/revisions")
    @Blocking
    public Uni<Paging.Page<RevisionRow>> revisions(@RestPath String dataset, @BeanParam Paging paging) {
        return index.summary(dataset)
                .chain(() -> index.retractions(dataset))
                .chain(retractions -> index.revisions(dataset, paging.before(), paging.rowsToRead())
                        .map(rows -> paging.page(
                                rows,
                                RevisionSummary::revision,
                                summary -> new RevisionRow(summary, retractions.get(summary.revision())))));
    }

    @GET
    @Path("datasets/{dataset}/settings")
    public Uni<ObjectNode> settings(@RestPath String dataset, @RestQuery @Nullable String revision) {
        return read(dataset, revision, DatasetState::settings);
    }

    @GET
    @Path("datasets/{dataset}/series")
    @Blocking
    public Uni<Rows<SeriesRow>> series(
            @RestPath String dataset,
            @RestQuery @Nullable String revision,
            @RestQuery @Nullable String stock,
            @RestQuery @Nullable String metric) {
        return rows(dataset, revision, state -> seriesOf(state, stock, metric).flatMap(DatasetResource::rowsOf));
    }

    private static Stream<Series> seriesOf(DatasetState state, @Nullable String stock, @Nullable String metric) {
        Stream<Series> chosen = state.data().tables().series().stream();
        if (stock != null && !stock.isBlank()) {
            String id = state.data().stock(stock).id();
            chosen = chosen.filter(series -> series.stock().equals(id));
        }
        if (metric != null && !metric.isBlank()) {
            Metric wanted = Metric.labelled(metric)
                    .orElseThrow(() -> Problem.invalid(
                                    "metric",
                                    "metric must be one of "
                                            + Arrays.stream(Metric.values())
                                                    .map(Metric::label)
                                                    .collect(Collectors.joining(", ")))
                            .asException());
            chosen = chosen.filter(series -> series.metric() == wanted);
        }
        return chosen;
    }

    private static Stream<SeriesRow> rowsOf(Series series) {
        return IntStream.range(0, series.size())
                .mapToObj(i -> new SeriesRow(
                        series.stock(),
                        series.years()[i],
                        series.metric(),
                        series.values()[i],
                        series.unit(),
                        series.assessmentYear()));
    }

    @GET
    @Path("datasets/{dataset}/inventory")
    @Blocking
    public Uni<Rows<InventoryRow>> inventory(@RestPath String dataset, @RestQuery @Nullable String revision) {
        return rows(
                dataset,
                revision,
                state -> state.data().tables().series().stream()
                        .map(series -> new InventoryRow(
                                series.stock(),
                                series.metric(),
                                series.unit(),
                                series.years()[0],
                                series.years()[series.size() - 1],
                                series.size(),
                                series.assessmentYear(),
                                state.originOf(series),
                                series.values()[series.size() - 1],
                                Arrays.stream(series.values()).max().orElseThrow())));
    }

    @GET
    @Path("datasets/{dataset}/stocks")
    @Blocking
    public Uni<Rows<ObjectNode>> stocks(@RestPath String dataset, @RestQuery @Nullable String revision) {
        return rows(dataset, revision, state -> state.data().stocks().stream().map(DatasetResource::rowOf));
    }

    private static ObjectNode rowOf(Stock stock) {
        ObjectNode row = Json.object().put("stock", stock.id());
        stock.columns().forEach(row::put);
        return row;
    }

    @GET
    @Path("datasets/{dataset}/reference-points")
    @Blocking
    public Uni<Rows<ReferencePoint>> referencePoints(@RestPath String dataset, @RestQuery @Nullable String revision) {
        return rows(dataset, revision, state -> state.data().tables().referencePoints().stream());
    }

    /** The links as they were uploaded. The finding of {@code links} has the derived ones too. */
    @GET
    @Path("datasets/{dataset}/links")
    @Blocking
    public Uni<Rows<CuratedLink>> links(@RestPath String dataset, @RestQuery @Nullable String revision) {
        return rows(dataset, revision, state -> state.data().tables().links().stream());
    }

    @GET
    @Path("datasets/{dataset}/suggestions")
    @Blocking
    public Uni<Rows<Suggestions.Suggestion>> suggestions(
            @RestPath String dataset, @RestQuery @Nullable String revision) {
        return rows(dataset, revision, state -> {
            LinkSettings rules = new DatasetSettings(state.settings())
                    .linking(Catalog.find("links").orElseThrow(), Json.object());
            return Suggestions.of(state.data(), Linker.link(state.data(), rules)).stream();
        });
    }

    /** The text of the files that would make this revision again, by name. */
    @GET
    @Path("datasets/{dataset}/files")
    @Blocking
    public Uni<Map<String, String>> files(@RestPath String dataset, @RestQuery @Nullable String revision) {
        OptionalLong asked = Api.wholeNumber("revision", revision, 1);
        return wholeDatasets.submit(() -> {
            DatasetState state = log.state(dataset, asked);
            Map<String, String> files =
                    new TreeMap<>(NativeTables.write(state.data().tables()));
            files.put("settings.json", state.settings().toPrettyString());
            return files;
        });
    }

    private <R> Uni<Rows<R>> rows(String dataset, @Nullable String revision, Function<DatasetState, Stream<R>> table) {
        return read(
                dataset,
                revision,
                state -> new Rows<>(state.revision(), table.apply(state).iterator()));
    }

    private <T> Uni<T> read(String dataset, @Nullable String revision, Function<DatasetState, T> part) {
        OptionalLong asked = Api.wholeNumber("revision", revision, 1);
        Uni<Bulkhead> queue = asked.isEmpty()
                ? Uni.createFrom().item(newestStates)
                : index.summary(dataset)
                        .map(newest -> newest.resolve(asked) == newest.revision() ? newestStates : earlierStates);
        return queue.chain(states -> states.submit(() -> part.apply(log.state(dataset, asked))));
    }
}
