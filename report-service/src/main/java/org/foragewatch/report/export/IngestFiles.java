package org.foragewatch.report.export;

import com.fasterxml.jackson.core.JsonParser;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.web.Api;
import org.foragewatch.web.Problem;

/** Streams a revision's native files from ingest. At the limit of rows, its reply would not fit the heap whole. */
@Singleton
final class IngestFiles {

    private static final Duration TIMEOUT = Duration.ofMinutes(2);

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String url;
    private final String ownToken;

    IngestFiles(
            @ConfigProperty(name = "foragewatch.ingest-url") String url,
            @ConfigProperty(name = "foragewatch.token") String ownToken) {
        this.url = url;
        this.ownToken = ownToken.strip();
    }

    Export.Inputs at(String dataset, long revision) {
        URI uri = URI.create(url + Api.ROOT + "/datasets/" + dataset + "/files?revision=" + revision);
        return sink -> {
            try (JsonParser files = Json.MAPPER.createParser(open(uri))) {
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

    private InputStream open(URI uri) throws IOException {
        try {
            HttpResponse<InputStream> reply = client.send(
                    HttpRequest.newBuilder(uri)
                            .header("Authorization", "Bearer " + ownToken)
                            .timeout(TIMEOUT)
                            .build(),
                    HttpResponse.BodyHandlers.ofInputStream());
            if (reply.statusCode() != 200) {
                reply.body().close();
                throw new IOException("Status " + reply.statusCode());
            }
            return reply.body();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException(e);
        }
    }
}
