package org.foragewatch.ingest.uploads;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.foragewatch.formats.UploadOption;
import org.foragewatch.formats.UploadReader;
import org.foragewatch.formats.UploadedFile;
import org.foragewatch.ingest.log.Reviser;
import org.foragewatch.web.Api;
import org.foragewatch.web.Problem;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** The routes that make revisions. */
@Path(Api.ROOT)
public final class UploadResource {

    private final Uploads uploads;
    private final Reviser reviser;

    UploadResource(Uploads uploads, Reviser reviser) {
        this.uploads = uploads;
        this.reviser = reviser;
    }

    @GET
    @Path("upload-options")
    public List<UploadOption> options() {
        return UploadReader.OPTIONS;
    }

    @POST
    @Path("datasets/{dataset}/uploads")
    @Consumes(MediaType.WILDCARD)
    public Response uploadBody(@RestPath String dataset, UriInfo uri, InputStream body) throws IOException {
        Map<String, String> options = parameters(uri);
        String name = Objects.requireNonNullElse(options.remove("filename"), "upload");
        boolean dryRun = takeDryRun(options);
        return uploads.accept(dataset, name, body, options, dryRun).toResponse();
    }

    /** Options may come as query parameters or as fields of the form. */
    @POST
    @Path("datasets/{dataset}/uploads")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response uploadFiles(@RestPath String dataset, UriInfo uri, MultipartFormDataInput form) {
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
        boolean dryRun = takeDryRun(options);
        return uploads.accept(dataset, files, options, dryRun).toResponse();
    }

    @PUT
    @Path("datasets/{dataset}/settings")
    @Consumes(MediaType.WILDCARD)
    public Response replaceSettings(@RestPath String dataset, UriInfo uri, InputStream body) throws IOException {
        return uploads.accept(
                        dataset,
                        "settings.json",
                        body,
                        Map.of("format", "native/settings"),
                        takeDryRun(parameters(uri)))
                .toResponse();
    }

    @POST
    @Path("datasets/{dataset}/revisions/{revision}/retraction")
    @Consumes(MediaType.WILDCARD)
    public Response retract(@RestPath String dataset, @RestPath String revision) {
        return reviser.retract(dataset, Api.wholeNumber("revision", revision, 0).orElse(0))
                .toResponse();
    }

    private static Map<String, String> parameters(UriInfo uri) {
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

    private static boolean takeDryRun(Map<String, String> options) {
        String value = Objects.requireNonNullElse(options.remove("dry_run"), "false");
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "", "true", "1" -> true;
            case "false", "0" -> false;
            default ->
                throw Problem.invalid("dry_run", "dry_run must be true or false, not '" + value + "'")
                        .asException();
        };
    }
}
