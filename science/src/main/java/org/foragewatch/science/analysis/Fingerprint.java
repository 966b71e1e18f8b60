package org.foragewatch.science.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A SHA-256 digest of values: numbers, text, enums, arrays, and lists, maps, optionals and records of these. */
public record Fingerprint(String hex) {

    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            RecordComponent[] components = type.getRecordComponents();
            Arrays.stream(components)
                    .forEach(component -> component.getAccessor().setAccessible(true));
            return components;
        }
    };

    public static Fingerprint of(@Nullable Object... values) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            add(digest, Arrays.asList(values));
            return new Fingerprint(HexFormat.of().formatHex(digest.digest()));
        } catch (NoSuchAlgorithmException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    // Each value starts with a tag and a length, so that two different structures never give the same bytes.
    private static void add(MessageDigest digest, @Nullable Object value) throws ReflectiveOperationException {
        if (value == null) {
            digest.update(start('0', 0).flip());
        } else if (value instanceof double[] numbers) {
            ByteBuffer bytes = start('d', numbers.length * Double.BYTES);
            bytes.asDoubleBuffer().put(numbers);
            digest.update(bytes.rewind());
        } else if (value instanceof int[] numbers) {
            ByteBuffer bytes = start('i', numbers.length * Integer.BYTES);
            bytes.asIntBuffer().put(numbers);
            digest.update(bytes.rewind());
        } else if (value instanceof byte[] bytes) {
            digest.update(start('b', Integer.BYTES).putInt(bytes.length).flip());
            digest.update(bytes);
        } else if (value instanceof Double number) {
            digest.update(start('f', Double.BYTES).putDouble(number).flip());
        } else if (value instanceof String
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Enum<?>
                || value instanceof JsonNode) {
            byte[] text = value.toString().getBytes(UTF_8);
            digest.update(start('s', text.length).put(text).flip());
        } else {
            digest.update((byte) '[');
            for (Object part : partsOf(value)) {
                add(digest, part);
            }
            digest.update((byte) ']');
        }
    }

    private static ByteBuffer start(char tag, int length) {
        return ByteBuffer.allocate(1 + Integer.BYTES + length).put((byte) tag).putInt(length);
    }

    private static List<?> partsOf(Object value) throws ReflectiveOperationException {
        if (value instanceof List<?> list) {
            return list;
        }
        if (value instanceof Object[] array) {
            return Arrays.asList(array);
        }
        if (value instanceof Optional<?> optional) {
            return optional.stream().toList();
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .sorted(Comparator.comparing(entry -> entry.getKey().toString()))
                    .map(entry -> Arrays.asList(entry.getKey(), entry.getValue()))
                    .toList();
        }
        if (value instanceof Record) {
            List<Object> parts = new ArrayList<>();
            for (RecordComponent component : COMPONENTS.get(value.getClass())) {
                parts.add(component.getAccessor().invoke(value));
            }
            return parts;
        }
        throw new IllegalArgumentException(
                "Cannot fingerprint a " + value.getClass().getName());
    }
}
