package org.foragewatch.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.foragewatch.ledger.Entry;
import org.foragewatch.ledger.Upload;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Tables;
import org.junit.jupiter.api.Test;

class WireTest {

    private static final UUID CAUSE = UUID.randomUUID();

    private static Envelope upload(int rows) {
        Tables.Builder tables = new Tables.Builder();
        tables.series.add(new Series(
                "cod",
                Metric.BIOMASS,
                "t",
                2020,
                IntStream.range(0, rows).toArray(),
                new Random(1).doubles(rows).toArray()));
        return Envelope.causedBy(
                CAUSE,
                new Event.RevisionRecorded(
                        "sea",
                        new Entry.Uploaded(1, new Upload(tables.build(), Upload.Mode.REPLACE, null), List.of())));
    }

    private static Envelope decode(List<Wire.Part> parts) {
        return Wire.decode(
                parts.get(parts.size() - 1),
                Wire.join(parts.stream().map(Wire.Part::body).toList()));
    }

    @Test
    void aSmallEventIsOneCloudEventOfPlainJson() {
        Envelope sent = upload(3);
        List<Wire.Part> parts = Wire.encode(sent, "/foragewatch/ingest", Instant.EPOCH);

        assertThat(parts).singleElement().satisfies(part -> {
            assertThat(part.headers())
                    .containsEntry("ce_specversion", "1.0")
                    .containsEntry("ce_type", "org.foragewatch.revision-recorded.v1")
                    .containsEntry("ce_causationid", CAUSE.toString())
                    .containsEntry("content-type", "application/json");
            assertThat(new String(part.body(), UTF_8)).startsWith("{\"dataset\":\"sea\"");
        });
        assertThat(decode(parts)).isEqualTo(sent);
    }

    @Test
    void aLargeEventTravelsInPartsWellBelowTheBrokersLimit() {
        Envelope sent = upload(300_000);
        List<Wire.Part> parts = Wire.encode(sent, "/foragewatch/ingest", Instant.EPOCH);

        assertThat(parts)
                .hasSizeGreaterThan(3)
                .allSatisfy(part -> assertThat(part.body().length).isLessThanOrEqualTo(512 * 1024));
        assertThat(decode(parts)).isEqualTo(sent);
    }

    @Property(tries = 200, seed = "7")
    void anyOtherBytesAreUnreadable(@ForAll @Size(max = 40) byte[] body, @ForAll boolean large) {
        Wire.Part template =
                Wire.encode(upload(1), "/foragewatch/ingest", Instant.EPOCH).get(0);
        Map<String, String> headers = new HashMap<>(template.headers());
        if (large) {
            headers.put("ce_parts", "1");
        }

        assertThatThrownBy(() -> decode(List.of(new Wire.Part(headers, body))))
                .isInstanceOf(UnreadableMessageException.class);
    }
}
