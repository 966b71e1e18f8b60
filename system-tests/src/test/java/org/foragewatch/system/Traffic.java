package org.foragewatch.system;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** What the system has said about one dataset, for tests in other packages. */
public record Traffic(RemoteDataset dataset) {

    public List<ConsumerRecord<String, byte[]>> records(String topic) {
        return new Backstage(dataset.system()).records(topic, dataset);
    }

    /** The data of its server-sent events, from the first until a finding of the given revision. */
    public List<JsonNode> liveEvents(long revision) throws IOException, InterruptedException {
        try (var stream = new EventStream(dataset, "0")) {
            stream.await(event -> event.is("finding", revision));
            return stream.events().stream().map(EventStream.Event::data).toList();
        }
    }
}
