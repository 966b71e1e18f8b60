package org.foragewatch.infrastructure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import org.eclipse.microprofile.health.HealthCheckResponse.Status;
import org.eclipse.microprofile.health.Liveness;
import org.foragewatch.events.Wire;
import org.foragewatch.testing.Datasets;
import org.foragewatch.testing.RealServers;
import org.foragewatch.testing.Schema;
import org.foragewatch.testing.Topics;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class StallsTest {
    private final String dataset = Datasets.freshName();

    Topics topics;
    Schema schema;

    @Inject
    Stalls stalls;

    @Inject
    MeterRegistry metrics;

    @Inject
    @Liveness
    ChannelHealth channels;

    @Test
    void aRowThatCannotBeSentShowsWithItsDatasetAndAge() {
        schema.query(
                "insert into outbox (topic, dataset, headers, body, waiting_since) values ('no such topic!', ?, '{}', '', now() - interval '100 seconds')",
                dataset);
        try {
            Stall stall = await().until(stalls::current, all -> !all.isEmpty()).get(0);

            assertThat(stall.what()).isEqualTo("infrastructure cannot send to no such topic!");
            assertThat(stall.dataset()).isEqualTo(dataset);
            assertThat(stall.seconds()).isGreaterThanOrEqualTo(100);
            assertThat(metrics.get("foragewatch.oldest.outbox.row").gauge().value())
                    .isGreaterThanOrEqualTo(100);
        } finally {
            schema.query("delete from outbox where dataset = ?", dataset);
        }
    }

    @Test
    void aChannelThatHasEndedFailsLiveness() {
        assertThat(channels.call().getStatus()).isEqualTo(Status.UP);

        topics.send("foragewatch.shards", dataset, new Wire.Part(Map.of(), new byte[0]));

        await().until(() -> channels.call().getStatus() == Status.DOWN);
    }
}
