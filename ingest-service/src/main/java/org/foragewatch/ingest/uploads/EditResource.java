package org.foragewatch.ingest.uploads;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.foragewatch.formats.Reading;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.infrastructure.Erasable;
import org.foragewatch.infrastructure.Generations;
import org.foragewatch.ingest.log.LogIndex;
import org.foragewatch.ingest.log.RevisionWriter;
import org.foragewatch.ingest.log.Sender;
import org.foragewatch.ledger.DatasetState;
import org.foragewatch.ledger.Upload;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.CuratedLink;
import org.foragewatch.web.Api;
import org.foragewatch.web.Body;
import org.foragewatch.web.Bulkhead;
import org.foragewatch.web.DatasetSummary;
import org.foragewatch.web.Problem;
import org.foragewatch.web.access.Caller;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Changes part of a dataset with no file. */
@Path(Api.ROOT)
public final class EditResource {

    private static final int LONGEST_TITLE = 200;

    private final Uploads uploads;
    private final RevisionWriter writer;
    private final LogIndex index;
    private final Generations generations;
    private final Database database;
    private final Bulkhead edits = new Bulkhead("edits", 16, 128, Duration.ofMinutes(1));

    EditResource(Uploads uploads, RevisionWriter writer, LogIndex index, Generations generations, Database database) {
        this.uploads = uploads;
        this.writer = writer;
        this.index = index;
        this.generations = generations;
        this.database = database;
    }

    @PATCH
    @Path("datasets/{dataset}/settings")
    @Consumes(MediaType.WILDCARD)
    public Uni<Response> patchSettings(
            @RestPath String dataset, UriInfo uri, RoutingContext context, byte @Nullable [] body) {
        ObjectNode patch = Body.parse(body).json();
        return edit(dataset, context, "settings.json", uri, current -> {
            try (Spool spool = uploads.spool()) {
                spool.add(
                        "settings.json",
                        new ByteArrayInputStream(
                                merge(current.settings(), patch).toString().getBytes(UTF_8)));
                return uploads.read(spool.files(), Map.of("format", "native/settings"), current.data());
            }
        });
    }

    /** As RFC 7396 has it, but a kind whose object is left empty goes too. */
    private static ObjectNode merge(ObjectNode target, ObjectNode patch) {
        patch.forEachEntry((name, value) -> {
            JsonNode merged = value instanceof ObjectNode inner
                    ? merge(target.get(name) instanceof ObjectNode held ? held : Json.object(), inner)
                    : value;
            if (merged.isNull()
                    || (merged.isObject() && merged.isEmpty() && Catalog.kinds().contains(name))) {
                target.remove(name);
            } else {
                target.set(name, merged);
            }
        });
        return target;
    }

    @DELETE
    @Path("datasets/{dataset}/links/{predator}")
    public Uni<Response> unlink(
            @RestPath String dataset, @RestPath String predator, UriInfo uri, RoutingContext context) {
        return edit(dataset, context, "removal of links", uri, current -> {
            Predicate<String> named = current.data().among(List.of(predator));
            String id = current.data().tables().links().stream()
                    .map(CuratedLink::predator)
                    .filter(named)
                    .findFirst()
                    .orElseThrow(() -> Problem.notFound(
                                    "%s has no curated link of %s. Links that are derived from diets go with the setting link_source."
                                            .formatted(dataset, predator))
                            .asException());
            return new Reading(Upload.unlinking(id), List.of(), List.of());
        });
    }

    /** A title is no data, and so makes no revision. Null or blank removes it. */
    @PATCH
    @Path("datasets/{dataset}")
    @Consumes(MediaType.WILDCARD)
    public Uni<DatasetSummary> retitle(@RestPath String dataset, byte @Nullable [] body) {
        Body fields = Body.parse(body).only("title");
        String title = fields.optionalText("title").orElse("").strip();
        if (!fields.json().has("title")
                || title.length() > LONGEST_TITLE
                || title.chars().anyMatch(Character::isISOControl)) {
            throw Problem.invalid(
                            "title", "title must be one line of at most " + LONGEST_TITLE + " characters, or null")
                    .asException();
        }
        DatabaseWrite write = title.isEmpty()
                ? Erasable.rowsOf(dataset, "dataset_title")
                : DatabaseWrite.sql(
                        "insert into dataset_title values (?1, ?2) on conflict (dataset) do update set title = excluded.title",
                        dataset,
                        title);
        return generations
                .current(dataset)
                .call(() -> index.summary(dataset))
                .chain(log -> database.commit(Generations.unlessErased(log, write)))
                .chain(() -> index.summary(dataset));
    }

    private Uni<Response> edit(
            String dataset, RoutingContext context, String name, UriInfo uri, Function<DatasetState, Reading> change) {
        Sender sender = Sender.named(Caller.of(context).name());
        boolean dry = Options.of(UploadResource.parameters(uri)).dryRun();
        return index.summary(dataset)
                .chain(() -> edits.submit(() ->
                        writer.edit(dataset, sender, List.of(name), change, dry).toResponse()));
    }
}
