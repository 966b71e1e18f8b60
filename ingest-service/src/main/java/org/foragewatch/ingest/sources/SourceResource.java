package org.foragewatch.ingest.sources;

import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.foragewatch.formats.Reading;
import org.foragewatch.ingest.agencies.Agency;
import org.foragewatch.ingest.agencies.AgencyClient;
import org.foragewatch.ingest.agencies.Selection;
import org.foragewatch.ingest.log.DatasetLog;
import org.foragewatch.ingest.log.LogIndex;
import org.foragewatch.ingest.log.RevisionWriter;
import org.foragewatch.ingest.log.Sender;
import org.foragewatch.ledger.LogId;
import org.foragewatch.ledger.Upload;
import org.foragewatch.science.data.Tables;
import org.foragewatch.web.Api;
import org.foragewatch.web.Body;
import org.foragewatch.web.Bulkhead;
import org.foragewatch.web.Problem;
import org.foragewatch.web.WaitParameter;
import org.foragewatch.web.access.Caller;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Starts, lists and ends the following of agencies. */
@Path(Api.ROOT)
@Produces(MediaType.APPLICATION_JSON)
public final class SourceResource {

    private static final int MOST_STOCKS = 500;
    private static final int LONGEST_STOCK = 200;
    private static final Duration USUAL_WAIT = Duration.ofMinutes(1);
    private static final Duration LONGEST_INTERVAL = Duration.ofDays(3660);

    private final Sources sources;
    private final SourceChecker checker;
    private final LogIndex index;
    private final DatasetLog log;
    private final RevisionWriter writer;
    private final Duration shortestInterval;
    private final Bulkhead starts = new Bulkhead("new sources", 4, 32, Duration.ofSeconds(30));

    SourceResource(
            Sources sources,
            SourceChecker checker,
            LogIndex index,
            DatasetLog log,
            RevisionWriter writer,
            AgencyClient client) {
        this.sources = sources;
        this.checker = checker;
        this.index = index;
        this.log = log;
        this.writer = writer;
        // The operator's own mirror may be asked as often as anyone likes.
        this.shortestInterval = client.usesMirror() ? Duration.ofSeconds(1) : Duration.ofHours(1);
    }

    /** A source as users see it. */
    public record View(
            UUID id,
            String agency,
            @Nullable String ecoregion,
            List<String> stocks,
            String every,
            @Nullable Check lastCheck,
            Instant nextCheck,
            boolean checking) {
        static View of(Source source) {
            return new View(
                    source.id,
                    source.agency,
                    source.selected().ecoregion(),
                    source.selected().stocks(),
                    source.every,
                    source.last().orElse(null),
                    source.nextCheck,
                    Math.max(source.wanted, source.started) > source.finished);
        }
    }

    @POST
    @Path("datasets/{dataset}/sources")
    @Consumes(MediaType.WILDCARD)
    public Uni<Response> follow(@RestPath String dataset, RoutingContext context, byte @Nullable [] bytes) {
        Body body = Body.parse(bytes).only("agency", "ecoregion", "stocks", "every");
        Agency agency = Agency.named(body.text("agency"))
                .orElseThrow(() -> Problem.invalid(
                                "agency",
                                "agency must be one of "
                                        + Agency.all().stream().map(Agency::id).collect(Collectors.joining(", ")))
                        .asException());
        Selection selection = agency.require(selectionOf(body));
        String every = requireInterval(body.optionalText("every").orElse("P1D").strip());
        Sender sender = Sender.named(Caller.of(context).name());
        return starts.submit(() -> createIfAbsent(dataset, sender))
                .chain(id -> sources.add(id, agency, selection, every))
                .invoke(checker::wake)
                .map(source -> Response.status(Response.Status.CREATED)
                        .entity(View.of(source))
                        .build());
    }

    @GET
    @Path("datasets/{dataset}/sources")
    public Uni<List<View>> list(@RestPath String dataset) {
        return index.summary(dataset)
                .chain(() -> sources.of(dataset))
                .map(all -> all.stream().map(View::of).toList());
    }

    @DELETE
    @Path("datasets/{dataset}/sources/{id}")
    public Uni<View> unfollow(@RestPath String dataset, @RestPath String id) {
        return sources.require(dataset, Api.id("source", id))
                .call(source -> sources.remove(source.id))
                .map(View::of);
    }

    @POST
    @Path("datasets/{dataset}/sources/{id}/checks")
    @Consumes(MediaType.WILDCARD)
    public Uni<Response> check(
            @RestPath String dataset, @RestPath String id, @RestQuery("wait") @Nullable String maxWait) {
        Instant deadline = Instant.now().plus(maxWait == null ? USUAL_WAIT : WaitParameter.parse(maxWait));
        Uni<Source> source = Uni.createFrom().deferred(() -> sources.require(dataset, Api.id("source", id)));
        return source.chain(found -> sources.want(found.id))
                .invoke(checker::wake)
                .chain(() -> source)
                .chain(asked -> source.repeat()
                        .withDelay(Duration.ofMillis(100))
                        .whilst(now ->
                                now.finished < asked.wanted && Instant.now().isBefore(deadline))
                        .collect()
                        .last()
                        .map(now -> now.finished < asked.wanted
                                ? Response.accepted(Check.RUNNING)
                                : Response.ok(now.last().orElseThrow())))
                .map(Response.ResponseBuilder::build);
    }

    private LogId createIfAbsent(String dataset, Sender sender) {
        LogId id = log.idOf(dataset);
        Reading nothing = new Reading(new Upload(Tables.EMPTY, Upload.Mode.REPLACE, null), List.of(), List.of());
        writer.edit(dataset, sender, List.of("creation of the dataset"), current -> nothing, false);
        return id;
    }

    private static Selection selectionOf(Body body) {
        List<String> stocks = body.list("stocks").stream()
                .map(stock -> stock.isTextual() || stock.isIntegralNumber()
                        ? stock.asText().strip()
                        : "")
                .toList();
        if (stocks.size() > MOST_STOCKS
                || stocks.stream().anyMatch(stock -> stock.isEmpty() || stock.length() > LONGEST_STOCK)) {
            throw Problem.invalid("stocks", "stocks must list at most " + MOST_STOCKS + " codes, ids or names")
                    .asException();
        }
        Optional<String> ecoregion = body.optionalText("ecoregion").filter(text -> !text.isBlank());
        if (ecoregion.isEmpty() && stocks.isEmpty()) {
            throw Problem.invalid("stocks", "Say what to follow: stocks, or for ices an ecoregion.")
                    .asException();
        }
        return new Selection(ecoregion.orElse(null), stocks);
    }

    private String requireInterval(String text) {
        if (Source.intervalOf(text)
                .filter(every -> every.compareTo(shortestInterval) >= 0 && every.compareTo(LONGEST_INTERVAL) <= 0)
                .isEmpty()) {
            throw Problem.invalid(
                            "every",
                            "every must be an ISO 8601 duration such as P1D or P1W, from " + shortestInterval
                                    + " to P10Y")
                    .asException();
        }
        return text;
    }
}
