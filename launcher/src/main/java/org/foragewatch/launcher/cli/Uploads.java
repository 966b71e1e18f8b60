package org.foragewatch.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.foragewatch.launcher.cli.Sources.Source;

/** Sends files as one revision, streamed from disk. */
final class Uploads {
    private Uploads() {}

    /** Returns the server's receipt. */
    static JsonNode send(Api api, String dataset, List<Source> sources, Map<String, String> options)
            throws IOException, InterruptedException {
        String path = Api.dataset(dataset) + "/uploads";
        if (sources.size() == 1) {
            Map<String, String> query = new LinkedHashMap<>(options);
            query.put("filename", sources.get(0).name());
            return api.post(
                    path + Api.query(query),
                    "application/octet-stream",
                    BodyPublishers.ofFile(sources.get(0).path()));
        }
        String boundary = UUID.randomUUID().toString();
        List<BodyPublisher> body = new ArrayList<>();
        for (Source source : sources) {
            body.add(BodyPublishers.ofString(String.join(
                    "\r\n",
                    "--" + boundary,
                    "Content-Disposition: form-data; name=\"file\"; filename=\"" + quotable(source.name()) + "\"",
                    "Content-Type: application/octet-stream",
                    "\r\n")));
            body.add(BodyPublishers.ofFile(source.path()));
            body.add(BodyPublishers.ofString("\r\n"));
        }
        body.add(BodyPublishers.ofString("--" + boundary + "--\r\n"));
        return api.post(
                path + Api.query(options),
                "multipart/form-data; boundary=" + boundary,
                BodyPublishers.concat(body.toArray(BodyPublisher[]::new)));
    }

    /** Escapes what would end the header, as browsers do. */
    private static String quotable(String name) {
        return name.replace("\\", "%5C")
                .replace("\"", "%22")
                .replace("\r", "%0D")
                .replace("\n", "%0A");
    }
}
