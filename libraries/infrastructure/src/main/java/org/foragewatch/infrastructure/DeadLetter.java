package org.foragewatch.infrastructure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.foragewatch.events.Wire;
import org.foragewatch.science.analysis.Json;

/** A record that could not be used, with where it came from and why, small enough for any broker's default limit. */
public final class DeadLetter {

    public static final String TOPIC = "foragewatch.dead-letters";
    public static final String OWN_HEADERS = "dead-letter-";

    /** The size of the record's body, on a letter that holds only the start of it. */
    public static final String CUT_FROM = OWN_HEADERS + "cut-from";

    private static final int WHOLE_BYTES = 1_000_000;
    private static final int CUT_BYTES = 64 * 1024;
    private static final int MOST_HEADERS = 32;
    private static final int LONGEST_TEXT = 500;

    private DeadLetter() {}

    static Wire.Part of(ConsumerRecord<String, byte[]> record, Throwable failure) {
        Map<String, String> headers = new LinkedHashMap<>(Inbox.headersOf(record));
        byte[] body = Objects.requireNonNullElse(record.value(), new byte[0]);
        if (body.length + Json.write(headers).getBytes(UTF_8).length > WHOLE_BYTES) {
            Map<String, String> whole = Map.copyOf(headers);
            headers.clear();
            whole.entrySet().stream()
                    .limit(MOST_HEADERS)
                    .forEach(header -> headers.put(shorten(header.getKey()), shorten(header.getValue())));
            headers.put(CUT_FROM, Integer.toString(body.length));
            body = Arrays.copyOf(body, Math.min(body.length, CUT_BYTES));
        }
        headers.put(OWN_HEADERS + "topic", record.topic());
        headers.put(OWN_HEADERS + "partition", Integer.toString(record.partition()));
        headers.put(OWN_HEADERS + "offset", Long.toString(record.offset()));
        headers.put(OWN_HEADERS + "exception-class-name", failure.getClass().getName());
        headers.put(
                OWN_HEADERS + "reason", shorten(Objects.requireNonNullElse(failure.getMessage(), failure.toString())));
        return new Wire.Part(headers, body);
    }

    /** Empty for none. PostgreSQL's text cannot hold a null character. */
    static String keyOf(ConsumerRecord<String, byte[]> record) {
        return shorten(Objects.requireNonNullElse(record.key(), "")).replace('\0', ' ');
    }

    private static String shorten(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT));
    }
}
