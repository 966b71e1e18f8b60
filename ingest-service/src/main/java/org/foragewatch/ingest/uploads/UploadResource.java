package org.foragewatch.ingest.uploads;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.foragewatch.formats.UploadOption;
import org.foragewatch.formats.UploadReader;
import org.foragewatch.formats.UploadedFile;
import org.foragewatch.ingest.log.Receipt;
import org.foragewatch.ingest.log.RevisionWriter;
import org.foragewatch.ingest.log.Sender;
import org.foragewatch.web.Api;
import org.foragewatch.web.Bulkhead;
import org.foragewatch.web.Problem;
import org.foragewatch.web.access.Caller;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** The routes that make revisions. A raw body is streamed only to a route that is marked as blocking. */
@Path(Api.ROOT)
public final class UploadResource {

    private final Uploads uploads;
    private final RevisionWriter writer;

    // Wide, because a write mostly waits: for its body, and for the writes to its dataset before it.
    private final Bulkhead writes = new Bulkhead("writes", 128, 128, Duration.ofMinutes(1));

    UploadResource(Uploads uploads, RevisionWriter writer) {
        this.uploads = uploads;
        this.writer = writer;
    }

    @GET
    @Path("upload-options")
    public List<UploadOption> options() {
        return UploadReader.OPTIONS;
    }

    @POST
    @Path("datasets/{dataset}/uploads")
    @Consumes(MediaType.WILDCARD)
    @Blocking
    public Uni<Response> uploadBody(@RestPath String dataset, UriInfo uri, RoutingContext context, InputStream body) {
        Map<String, String> options = parameters(uri);
        String name = Objects.requireNonNullElse(options.remove("filename"), "upload");
        return upload(dataset, context, name, body, Options.of(options));
    }

    /** Options may come as query parameters or as fields of the form. */
    @POST
    @Path("datasets/{dataset}/uploads")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Blocking
    public Uni<Response> uploadFiles(
            @RestPath String dataset, UriInfo uri, RoutingContext context, MultipartFormDataInput form) {
        Map<String, String> options = parameters(uri);
        List<UploadedFile> files = new ArrayList<>();
        form.getValues()
                .forEach((field, values) -> values.forEach(value -> {
                    if (value.isFileItem()) {
                        files.add(new UploadedFile(
                                Objects.requireNonNullElse(value.getFileName(), field),
                                value.getFileItem().getFile()));
                    } else {
                        options.putIfAbsent(field, value.getValue());
                    }
                }));
        if (files.isEmpty()) {
            throw Problem.invalid(null, "The form holds no file; a part counts as one when it has a filename.")
                    .asException();
        }
        options.remove("filename");
        return write(context, sender -> uploads.accept(dataset, sender, files, Options.of(options)));
    }

    @PUT
    @Path("datasets/{dataset}/settings")
    @Consumes(MediaType.WILDCARD)
    @Blocking
    public Uni<Response> replaceSettings(
            @RestPath String dataset, UriInfo uri, RoutingContext context, InputStream body) {
        return upload(
                dataset,
                context,
                "settings.json",
                body,
                new Options(
                        Map.of("format", "native/settings"),
                        Options.of(parameters(uri)).dryRun()));
    }

    @POST
    @Path("datasets/{dataset}/revisions/{revision}/retraction")
    @Consumes(MediaType.WILDCARD)
    public Uni<Response> retract(@RestPath String dataset, @RestPath String revision, RoutingContext context) {
        long upload = Api.wholeNumber("revision", revision, 0).orElse(0);
        return write(context, sender -> writer.retract(dataset, sender, upload));
    }

    static Map<String, String> parameters(UriInfo uri) {
        Map<String, String> parameters = new HashMap<>();
        uri.getQueryParameters().forEach((name, values) -> {
            if (values.stream().distinct().count() > 1) {
                throw Problem.invalid(name, name + " is given twice, with different values")
                        .asException();
            }
            parameters.put(name, values.isEmpty() ? "" : values.get(0));
        });
        return parameters;
    }

    private Uni<Response> upload(
            String dataset, RoutingContext context, String name, InputStream body, Options options) {
        return write(context, sender -> {
            try (Spool spool = uploads.spool()) {
                spool.add(name, body);
                return uploads.accept(dataset, sender, spool.files(), options);
            }
        });
    }

    private Uni<Response> write(RoutingContext context, Function<Sender, Receipt> revise) {
        Sender sender = Sender.named(Caller.of(context).name());
        return writes.submit(() -> revise.apply(sender).toResponse());
    }
}
