package org.foragewatch.ingest.reading;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.formats.NativeTables;
import org.foragewatch.ingest.log.DatasetLog;
import org.foragewatch.ledger.DatasetState;
import org.foragewatch.ledger.RevisionSummary;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.ReferencePoint;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;
import org.foragewatch.web.Api;
import org.foragewatch.web.DatasetSummary;
import org.foragewatch.web.Paging;
import org.foragewatch.web.Problem;
import org.foragewatch.web.access.Caller;
import org.foragewatch.web.access.Grant;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Reads a dataset straight from its log, so that a client sees its own writes. */
@Path(Api.ROOT)
@Produces(MediaType.APPLICATION_JSON)
public final class DatasetResource {

    private final DatasetLog log;

    DatasetResource(DatasetLog log) {
        this.log = log;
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
            long revision) {}

    /** A revision, and the later one that retracted it, if any. */
    public record RevisionRow(
            @JsonUnwrapped RevisionSummary summary,
            @Nullable Long retractedBy) {}

    @GET
    @Path("datasets")
    public List<DatasetSummary> datasets(RoutingContext context) {
        return log.datasets().stream()
                .filter(dataset -> Caller.of(context).has(new Grant(Grant.Role.READER, dataset.dataset())))
                .toList();
    }

    @GET
    @Path("datasets/{dataset}")
    public DatasetSummary dataset(@RestPath String dataset) {
        return log.summary(dataset);
    }

    @GET
    @Path("datasets/{dataset}/revisions")
    public Paging.Page<RevisionRow> revisions(@RestPath String dataset, @BeanParam Paging paging) {
        log.summary(dataset);
        Map<Long, Long> retractions = log.retractions(dataset);
        return paging.page(
                log.revisions(dataset, paging.before(), paging.rowsToRead()),
                RevisionSummary::revision,
                summary -> new RevisionRow(summary, retractions.get(summary.revision())));
    }

    @GET
    @Path("datasets/{dataset}/settings")
    public ObjectNode settings(@RestPath String dataset, @RestQuery @Nullable String revision) {
        return state(dataset, revision).settings();
    }

    @GET
    @Path("datasets/{dataset}/series")
    public Rows<SeriesRow> series(
            @RestPath String dataset,
            @RestQuery @Nullable String revision,
            @RestQuery @Nullable String stock,
            @RestQuery @Nullable String metric) {
        DatasetState state = state(dataset, revision);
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
        return new Rows<>(
                state.revision(), chosen.flatMap(DatasetResource::rowsOf).iterator());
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
    public Rows<InventoryRow> inventory(@RestPath String dataset, @RestQuery @Nullable String revision) {
        DatasetState state = state(dataset, revision);
        return new Rows<>(
                state.revision(),
                state.data().tables().series().stream()
                        .map(series -> new InventoryRow(
                                series.stock(),
                                series.metric(),
                                series.unit(),
                                series.years()[0],
                                series.years()[series.size() - 1],
                                series.size(),
                                series.assessmentYear(),
                                state.originOf(series)))
                        .iterator());
    }

    @GET
    @Path("datasets/{dataset}/stocks")
    public Rows<ObjectNode> stocks(@RestPath String dataset, @RestQuery @Nullable String revision) {
        DatasetState state = state(dataset, revision);
        return new Rows<>(
                state.revision(),
                state.data().stocks().stream().map(DatasetResource::rowOf).iterator());
    }

    private static ObjectNode rowOf(Stock stock) {
        ObjectNode row = Json.object().put("stock", stock.id());
        stock.columns().forEach(row::put);
        return row;
    }

    @GET
    @Path("datasets/{dataset}/reference-points")
    public Rows<ReferencePoint> referencePoints(@RestPath String dataset, @RestQuery @Nullable String revision) {
        DatasetState state = state(dataset, revision);
        return new Rows<>(
                state.revision(), state.data().tables().referencePoints().iterator());
    }

    /** The text of the files that would make this revision again, by name. */
    @GET
    @Path("datasets/{dataset}/files")
    public Map<String, String> files(@RestPath String dataset, @RestQuery @Nullable String revision) {
        DatasetState state = state(dataset, revision);
        Map<String, String> files =
                new TreeMap<>(NativeTables.write(state.data().tables()));
        files.put("settings.json", state.settings().toPrettyString());
        return files;
    }

    private DatasetState state(String dataset, @Nullable String revision) {
        return log.state(dataset, Api.wholeNumber("revision", revision, 1));
    }
}
