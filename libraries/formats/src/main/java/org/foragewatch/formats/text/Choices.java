package org.foragewatch.formats.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Enum constants under the names that users write, such as "Fishing mortality". */
public final class Choices {

    private static final ClassValue<Map<String, Object>> BY_KEY = new ClassValue<>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> type) {
            return Arrays.stream(type.getEnumConstants())
                    .collect(Collectors.toMap(constant -> Header.key(constant.toString()), constant -> constant));
        }
    };

    private Choices() {}

    public static <E extends Enum<E>> Optional<E> named(Class<E> type, String name) {
        return Optional.ofNullable(type.cast(BY_KEY.get(type).get(Header.key(name))));
    }

    public static <E extends Enum<E>> String list(Class<E> type) {
        return Arrays.stream(type.getEnumConstants())
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
    }
}
