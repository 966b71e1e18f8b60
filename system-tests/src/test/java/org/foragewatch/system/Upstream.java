package org.foragewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Another system, which sends CloudEvents about one dataset to the public topics. */
public record Upstream(RemoteDataset dataset) {

    public static final String UPDATE = "org.foragewatch.assessment-updated.v1";
    public static final String REANALYSIS = "org.foragewatch.reanalysis-wanted.v1";

    String source() {
        return "/agency/" + dataset.name();
    }

    public void send(String type, String id, String data) {
        var record = new ProducerRecord<>(
                type.equals(UPDATE) ? "foragewatch.public.updates" : "foragewatch.public.requests",
                dataset.name(),
                data.getBytes(UTF_8));
        Map.of("ce_specversion", "1.0", "ce_id", id, "ce_source", source(), "ce_type", type)
                .forEach((name, value) -> record.headers().add(name, value.getBytes(UTF_8)));
        new Backstage(dataset.system()).send(List.of(record));
    }
}
