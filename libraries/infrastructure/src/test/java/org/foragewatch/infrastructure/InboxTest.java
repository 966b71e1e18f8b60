package org.foragewatch.infrastructure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.infrastructure.SampleEvents.saying;
import static org.foragewatch.infrastructure.SampleEvents.textOf;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Topic;
import org.foragewatch.events.Wire;
import org.foragewatch.infrastructure.Inbox.Reaction;
import org.foragewatch.testing.Datasets;
import org.foragewatch.testing.RealServers;
import org.foragewatch.testing.Schema;
import org.foragewatch.testing.Topics;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class InboxTest {
    private static final DatabaseWrite FAILING = DatabaseWrite.sql("insert into applied (text) values (null)");

    private final String dataset = Datasets.freshName();

    Topics topics;
    Schema schema;

    @Inject
    ScriptedConsumer consumer;

    @Inject
    Outbox outbox;

    @Inject
    MeterRegistry metrics;

    @BeforeEach
    void storeEachEventsText() {
        schema.query("create table if not exists applied (id serial, text text not null)");
        schema.query("delete from applied");
        consumer.reactWith(envelope -> Reaction.only(store(envelope)));
    }

    @Test
    void anEventDeliveredAgainHasOneEffect() {
        Envelope first = saying(dataset, "first");

        deliver(first, first, saying(dataset, "second"), first);

        assertThat(applied()).containsExactly("first", "second");
    }

    @Test
    void twoEventsThatSayTheSameHaveAnEffectEach() {
        deliver(saying(dataset, "same"), saying(dataset, "same"));

        assertThat(applied()).containsExactly("same", "same");
    }

    @Test
    void whatComesAfterwardsSeesTheEffectCommittedAndRunsForADuplicateToo() {
        List<List<String>> seen = new CopyOnWriteArrayList<>();
        consumer.reactWith(envelope -> new Reaction(store(envelope), () -> seen.add(applied())));
        Envelope event = saying(dataset, "stored");

        deliver(event, event);

        assertThat(seen).containsExactly(List.of("stored"), List.of("stored"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"012", "210", "120", "2002201"})
    void partsAreJoinedInAnyOrderOnceTheLastHasCome(String order) {
        Envelope event = SampleEvents.large(dataset);
        List<Wire.Part> parts = Topics.partsOf(event);
        assertThat(parts).hasSize(3);

        for (char index : order.toCharArray()) {
            assertThat(applied()).isEmpty();
            deliver(parts.get(index - '0'));
        }

        assertThat(applied()).containsExactly(textOf(event));
        assertThat(schema.query("select part from inbox_part where event_id = ?", event.id()))
                .isEmpty();
    }

    @Test
    void anEventInPartsDeliveredAgainHasOneEffect() {
        Envelope event = SampleEvents.large(dataset);

        deliver(event, event);

        assertThat(applied()).hasSize(1);
    }

    @Test
    void anEffectThatKeepsFailingLeavesOnlyADeadLetterAndCanBeDeliveredAgain() {
        Envelope event = saying(dataset, "at last");
        consumer.reactWith(envelope -> Reaction.only(store(envelope)
                .and(outbox.add(Topic.FINDINGS, saying(dataset, "never true")))
                .and(FAILING)));

        deliver(event);

        schema.awaitEmptyOutbox();
        assertThat(applied()).isEmpty();
        assertThat(topics.envelopes(Topic.FINDINGS, dataset)).isEmpty();
        assertThat(deadLetters()).extracting(Wire.Part::eventId).containsExactly(event.id());

        consumer.reactWith(envelope -> Reaction.only(store(envelope)));
        deliver(event);

        assertThat(applied()).containsExactly("at last");
    }

    @Test
    void anEffectThatFailsOnceIsTriedAgain() {
        failFirst(1, FAILING);

        deliver(saying(dataset, "retried"));

        assertThat(applied()).containsExactly("retried");
        assertThat(deadLetters()).isEmpty();
    }

    @Test
    void lostConnectionsAreWaitedOutForLongerThanAFaultyRecordIsTried() {
        failFirst(4, DatabaseWrite.sql("select pg_terminate_backend(pg_backend_pid())"));

        deliver(saying(dataset, "patient"));

        assertThat(applied()).containsExactly("patient");
        assertThat(deadLetters()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ce_id    | not-an-id           | {"dataset": "a"}      | ce_id is missing or malformed
            ce_type  | org.example.news.v1 | {"dataset": "a"}      | Unknown event type org.example.news.v1
            ce_parts | many                | {"dataset": "a"}      | ce_parts is missing or malformed
            ce_parts | 1                   | {"dataset": "a"       | The data are no RequestRejected
            ce_parts | 1                   | {"dataset": "a"} more | The data are no RequestRejected
            ce_parts | 1                   | {}                    | The data are no RequestRejected
            """)
    void anUnreadableRecordBecomesACountedDeadLetterAndHoldsUpNoOther(
            String header, String value, String body, String reason) {
        Map<String, String> headers =
                new HashMap<>(Topics.partsOf(saying(dataset, "")).get(0).headers());
        headers.put(header, value);
        double before = metrics.counter("foragewatch.dead.letters").count();

        deliver(new Wire.Part(headers, body.getBytes(UTF_8)));
        deliver(saying(dataset, "next"));

        assertThat(applied()).containsExactly("next");
        assertThat(deadLetters()).singleElement().satisfies(letter -> {
            assertThat(letter.body()).asString(UTF_8).isEqualTo(body);
            assertThat(letter.headers().get("dead-letter-reason")).contains(reason);
        });
        assertThat(metrics.counter("foragewatch.dead.letters").count()).isEqualTo(before + 1);
    }

    private void failFirst(int attempts, DatabaseWrite failure) {
        AtomicInteger attempt = new AtomicInteger();
        consumer.reactWith(envelope -> Reaction.only(
                store(envelope).and(attempt.incrementAndGet() <= attempts ? failure : DatabaseWrite.NONE)));
    }

    private static DatabaseWrite store(Envelope envelope) {
        return DatabaseWrite.sql("insert into applied (text) values (?1)", textOf(envelope));
    }

    private void deliver(Envelope... events) {
        List.of(events).forEach(event -> topics.deliver(Topic.LINKED, event));
    }

    private void deliver(Wire.Part part) {
        topics.deliver(Topic.LINKED.topicName(), dataset, part);
    }

    private List<String> applied() {
        return schema.query("select text from applied order by id");
    }

    private List<Wire.Part> deadLetters() {
        schema.awaitEmptyOutbox();
        return topics.records(Topics.DEAD_LETTERS, dataset);
    }

    /** Read-only, no permission, a full disk, a refused password. */
    @ParameterizedTest
    @ValueSource(strings = {"25006", "42501", "53100", "28P01"})
    void aDatabaseThatRefusesWritesIsWaitedOut(String sqlState) {
        failFirst(4, DatabaseWrite.sql("do $$ begin raise sqlstate '" + sqlState + "'; end $$"));

        deliver(saying(dataset, "patient"));

        assertThat(applied()).containsExactly("patient");
        assertThat(deadLetters()).isEmpty();
    }

    @Test
    void aHostNameThatDoesNotResolveIsWaitedOut() {
        failFirst(4, session -> Uni.createFrom().failure(new java.net.UnknownHostException("postgres")));

        deliver(saying(dataset, "patient"));

        assertThat(applied()).containsExactly("patient");
        assertThat(deadLetters()).isEmpty();
    }

    @Test
    void anUnreadableRecordAtTheBrokersLimitLeavesAShortenedDeadLetterAndHoldsUpNoOther() {
        deliver(new Wire.Part(Map.of(), new byte[1_048_400]));
        deliver(saying(dataset, "next"));

        assertThat(applied()).containsExactly("next");
        assertThat(deadLetters())
                .singleElement()
                .satisfies(letter -> assertThat(letter.headers()).containsEntry("dead-letter-cut-from", "1048400"));
    }

    @Test
    void anEventOfAnAbortedTransactionHasNoEffect() {
        topics.sendAndAbort(
                Topic.LINKED.topicName(),
                dataset,
                Topics.partsOf(saying(dataset, "aborted")).get(0));

        deliver(saying(dataset, "next"));

        assertThat(applied()).containsExactly("next");
    }
}
