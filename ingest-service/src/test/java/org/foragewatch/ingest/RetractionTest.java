package org.foragewatch.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.ingest.Client.HEADER;
import static org.foragewatch.ingest.Client.THIRD_YEAR;
import static org.foragewatch.ingest.Client.TWO_YEARS;
import static org.foragewatch.ingest.Client.blamed;
import static org.foragewatch.ingest.Client.json;
import static org.foragewatch.ingest.Client.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.foragewatch.events.Event.RevisionRecorded;
import org.foragewatch.events.Topic;
import org.foragewatch.ledger.Entry;
import org.foragewatch.testing.RealServers;
import org.foragewatch.testing.Schema;
import org.foragewatch.testing.Topics;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class RetractionTest {
    private final Client client = Client.operatorOfANewDataset();

    Topics topics;
    Schema schema;

    @BeforeEach
    void uploadTwice() {
        json(client.upload(TWO_YEARS), 201);
        json(client.append(THIRD_YEAR), 201);
    }

    @Test
    void aRetractionIsANewRevisionWithoutTheUploadAndLeavesThePastAlone() {
        JsonNode receipt = json(client.retract(1), 201);

        assertThat(receipt.get("revision").asInt()).isEqualTo(3);
        assertThat(client.values()).containsExactly("2002=12.0");
        assertThat(client.values("revision=2")).containsExactly("2000=10.0", "2001=11.0", "2002=12.0");
    }

    @Test
    void aRetractionIsPublishedOnceHoweverOftenItIsAskedFor() {
        client.retract(2);

        assertThat(json(client.retract(2), 200).get("changed").asBoolean()).isFalse();
        schema.awaitEmptyOutbox();
        assertThat(topics.events(Topic.REVISIONS, client.dataset(), RevisionRecorded.class))
                .map(RevisionRecorded::entry)
                .hasSize(3)
                .endsWith(new Entry.Retracted(3, 2));
    }

    @Test
    void aRetractionCannotBeRetractedButItsFilesCanBeUploadedAgain() {
        client.retract(2);

        assertThat(blamed(client.retract(3))).containsExactly("revision");
        assertThat(json(client.append(THIRD_YEAR), 201).get("revision").asInt()).isEqualTo(4);
        assertThat(client.values()).contains("2002=12.0");
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 3})
    void aRevisionThatDoesNotExistCannotBeRetracted(long revision) {
        problem(client.retract(revision), 404);

        assertThat(client.get("").get("revision").asInt()).isEqualTo(2);
    }

    @Test
    void retractingTheNewerAssessmentUncoversTheOlder() {
        client.upload(HEADER + "cod,2000,ssb,20,t\n", Map.of("assessment_year", 2020));
        client.upload(HEADER + "cod,2000,ssb,19,t\n", Map.of("assessment_year", 2019));
        assertThat(client.values("metric=ssb")).containsExactly("2000=20.0");

        client.retract(3);

        assertThat(client.values("metric=ssb")).containsExactly("2000=19.0");
    }
}
