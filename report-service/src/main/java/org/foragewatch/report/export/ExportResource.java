package org.foragewatch.report.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonParser;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.events.Finding;
import org.foragewatch.ledger.RevisionSummary;
import org.foragewatch.report.answer.Answer;
import org.foragewatch.report.findings.FindingPosition;
import org.foragewatch.report.findings.Findings;
import org.foragewatch.report.forwarding.Ingest;
import org.foragewatch.report.forwarding.StockRows;
import org.foragewatch.report.live.LiveFeed;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.ReferencePoint;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Tables;
import org.foragewatch.web.Api;
import org.foragewatch.web.Bulkhead;
import org.foragewatch.web.DatasetSummary;
import org.foragewatch.web.Problem;
import org.foragewatch.web.WaitParameter;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** One revision as a zip. */
@Path(Api.ROOT)
public final class ExportResource {

    private static final String USUAL_WAIT = "120";
    private static final Duration LONGEST_READ = Duration.ofMinutes(2);

    private final Ingest ingest;
    private final Findings findings;
    private final LiveFeed feed;
    private final String version;

    // One at a time, because a large dataset's export takes much of the heap.
    private final Bulkhead exports = new Bulkhead("exports", 1, 8, Duration.ofMinutes(1));

    ExportResource(
            Ingest ingest,
            Findings findings,
            LiveFeed feed,
            @ConfigProperty(name = "quarkus.application.version") String version) {
        this.ingest = ingest;
        this.findings = findings;
        this.feed = feed;
        this.version = version;
    }

    private record Value(int year, Metric metric, double value, String unit) {}

    private record Values(List<Value> rows) {}

    private record ReferencePoints(List<ReferencePoint> rows) {}

    private record LogPage(
            List<RevisionSummary> items, @Nullable Long nextBefore) {}

    @GET
    @Path("datasets/{dataset}/export")
    public Uni<Response> export(
            @RestPath String dataset,
            @RestQuery @Nullable String revision,
            @RestQuery("wait") @Nullable String seconds) {
        OptionalLong asked = Api.wholeNumber("revision", revision, 1);
        Duration maxWait = WaitParameter.parse(requireNonNullElse(seconds, USUAL_WAIT));
        // This first reply fixes the revision, and every later read names it.
        return ingest.get("/datasets/" + dataset, DatasetSummary.class).chain(newest -> {
            long fixed = newest.resolve(asked);
            return awaitFindings(dataset, fixed, maxWait).chain(() -> exports.submit(() -> download(newest, fixed)));
        });
    }

    private Uni<List<String>> awaitFindings(String dataset, long revision, Duration maxWait) {
        // A finding that only a newer method will replace is worth the wait, but no reason to refuse.
        return feed.await(
                        dataset,
                        maxWait,
                        () -> findings.latestPositions(dataset),
                        all -> all.stream().allMatch(latest -> latest.settles(revision)))
                .map(all -> all.stream()
                        .filter(latest -> latest.revision() < revision)
                        .map(FindingPosition::kind)
                        .toList())
                .invoke(behind -> {
                    if (!behind.isEmpty()) {
                        throw Problem.of(
                                        409,
                                        "These findings of revision %d are still being computed: %s. Try again shortly."
                                                .formatted(revision, String.join(", ", behind)))
                                .asException();
                    }
                });
    }

    private Response download(DatasetSummary newest, long revision) {
        String dataset = newest.dataset();
        String route = "/datasets/" + dataset + "/%s?revision=" + revision;
        List<Finding> found = Catalog.kinds().stream()
                .flatMap(kind -> read(findings.at(dataset, kind, revision)).stream())
                .toList();
        StockRows stocks = read(ingest.get(route.formatted("stocks"), StockRows.class));
        Tables.Builder shown = new Tables.Builder();
        shown.stocks.addAll(stocks.stocks());
        shown.referencePoints.addAll(read(ingest.get(route.formatted("reference-points"), ReferencePoints.class))
                .rows());
        Portrait.stocksOf(Answer.of(stocks.asDataset(), found))
                .forEach(stock -> shown.series.addAll(seriesOf(stock, route.formatted("series"))));
        Export export = new Export(
                dataset,
                requireNonNullElse(newest.title(), dataset),
                revision,
                version,
                new Dataset(shown.build()),
                log(dataset, revision),
                found);
        return Response.ok(export.zip(inputs(dataset, revision)), "application/zip")
                .header("Content-Disposition", "attachment; filename=\"" + export.name() + ".zip\"")
                .build();
    }

    private List<Series> seriesOf(String stock, String route) {
        return read(ingest.get(route + "&stock=" + URLEncoder.encode(stock, UTF_8), Values.class)).rows().stream()
                .collect(Collectors.groupingBy(Value::metric, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(rows -> new Series(
                        stock,
                        rows.get(0).metric(),
                        rows.get(0).unit(),
                        null,
                        rows.stream().mapToInt(Value::year).toArray(),
                        rows.stream().mapToDouble(Value::value).toArray()))
                .toList();
    }

    private Export.Inputs inputs(String dataset, long revision) {
        return sink -> {
            try (JsonParser files =
                    Json.MAPPER.createParser(ingest.stream("/datasets/" + dataset + "/files?revision=" + revision))) {
                files.nextToken();
                for (String name = files.nextFieldName(); name != null; name = files.nextFieldName()) {
                    files.nextToken();
                    sink.accept(name, files::getText);
                }
            } catch (IOException | UncheckedIOException e) {
                throw Problem.of(503, "The ingest service did not give the revision's inputs. Try again shortly.")
                        .asException();
            }
        };
    }

    private List<RevisionSummary> log(String dataset, long through) {
        List<RevisionSummary> log = new ArrayList<>();
        Long before = through + 1;
        while (before != null) {
            LogPage page =
                    read(ingest.get("/datasets/" + dataset + "/revisions?limit=500&before=" + before, LogPage.class));
            log.addAll(page.items());
            before = page.nextBefore();
        }
        return log;
    }

    private static <T> T read(Uni<T> part) {
        return part.ifNoItem()
                .after(LONGEST_READ)
                .failWith(() -> Problem.of(503, "A part of the export could not be read in time. Try again shortly.")
                        .asException())
                .await()
                .indefinitely();
    }
}
