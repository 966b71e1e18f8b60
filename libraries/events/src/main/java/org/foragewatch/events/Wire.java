package org.foragewatch.events;

import com.fasterxml.jackson.databind.DeserializationFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.foragewatch.science.analysis.Json;

/**
 * Events as Kafka records: CloudEvents in binary mode, with JSON data. Data that might near the broker's default limit
 * of 1 MiB are gzipped and cut into parts, which share the event's id and carry {@code ce_part} and {@code ce_parts}.
 */
public final class Wire {

    static final int PART_BYTES = 512 * 1024;

    /** The header that says how often the dataset had been erased when the event was made. It is absent for never. */
    public static final String GENERATION = "ce_generation";

    private static final Map<String, Class<? extends Event>> TYPES = Arrays.stream(Event.class.getPermittedSubclasses())
            .collect(Collectors.toMap(Wire::typeOf, type -> type.asSubclass(Event.class)));

    private Wire() {}

    /** One Kafka record. */
    public record Part(Map<String, String> headers, byte[] body) {

        public UUID eventId() {
            return header("ce_id", UUID::fromString);
        }

        public boolean isAlone() {
            return !headers.containsKey("ce_parts") || count() == 1;
        }

        public int index() {
            return header("ce_part", Integer::valueOf);
        }

        public int count() {
            return header("ce_parts", Integer::valueOf);
        }

        public long generation() {
            return headers.containsKey(GENERATION) ? header(GENERATION, Long::valueOf) : 0;
        }

        private <T> T header(String name, Function<String, T> parse) {
            try {
                return parse.apply(headers.getOrDefault(name, ""));
            } catch (IllegalArgumentException e) {
                throw new UnreadableMessageException("The header " + name + " is missing or malformed", e);
            }
        }
    }

    static String typeOf(Class<?> event) {
        return "org.foragewatch." + Json.name(event.getSimpleName()).replace('_', '-') + ".v1";
    }

    public static List<Part> encode(Envelope envelope, String source, Instant time) {
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put("ce_specversion", "1.0");
        headers.put("ce_id", envelope.id().toString());
        headers.put("ce_type", typeOf(envelope.event().getClass()));
        headers.put("ce_source", source);
        headers.put("ce_subject", envelope.event().dataset());
        headers.put("ce_time", time.toString());
        if (envelope.cause() != null) {
            headers.put("ce_causationid", envelope.cause().toString());
        }
        byte[] data = Packed.packAbove(PART_BYTES, envelope.event());
        if (Packed.isGzipped(data)) {
            return cut(headers, data);
        }
        headers.put("content-type", "application/json");
        return List.of(new Part(headers, data));
    }

    private static List<Part> cut(Map<String, String> shared, byte[] packed) {
        int count = (packed.length + PART_BYTES - 1) / PART_BYTES;
        return IntStream.range(0, count)
                .mapToObj(index -> {
                    Map<String, String> headers = new LinkedHashMap<>(shared);
                    headers.put("content-type", "application/gzip");
                    headers.put("ce_part", Integer.toString(index));
                    headers.put("ce_parts", Integer.toString(count));
                    int from = index * PART_BYTES;
                    return new Part(
                            headers, Arrays.copyOfRange(packed, from, Math.min(packed.length, from + PART_BYTES)));
                })
                .toList();
    }

    /** An event's data, from the bodies of its records in order. */
    public static byte[] join(List<byte[]> bodies) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        bodies.forEach(joined::writeBytes);
        return joined.toByteArray();
    }

    /** The event that has these data, with the headers of any of its records. */
    public static Envelope decode(Part last, byte[] data) {
        Class<? extends Event> type = TYPES.get(last.headers().getOrDefault("ce_type", ""));
        if (type == null) {
            throw new UnreadableMessageException(
                    "Unknown event type " + last.headers().get("ce_type"), null);
        }
        try {
            Event event = type.cast(Packed.read(
                    data, Json.MAPPER.readerFor(type).with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)));
            if (event == null || event.dataset() == null) {
                throw new IOException("It names no dataset");
            }
            UUID cause = last.headers().containsKey("ce_causationid")
                    ? last.header("ce_causationid", UUID::fromString)
                    : null;
            return new Envelope(last.eventId(), cause, event);
        } catch (IOException e) {
            throw new UnreadableMessageException("The data are no " + type.getSimpleName(), e);
        }
    }
}
