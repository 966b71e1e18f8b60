package org.foragewatch.web;

import java.util.OptionalLong;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names and rules that hold for every route. */
public final class Api {

    public static final String ROOT = "/api/v1";

    private static final Pattern DATASET_NAME = Pattern.compile("[a-z0-9][a-z0-9-]{0,62}");

    private Api() {}

    static boolean isDatasetName(String name) {
        return DATASET_NAME.matcher(name).matches();
    }

    public static UUID analysisId(String id) {
        try {
            return UUID.fromString(id);
        } catch (IllegalArgumentException e) {
            throw Problem.notFound("There is no analysis " + id + ".").asException();
        }
    }

    /** A query parameter that is a whole number, if it was given. */
    public static OptionalLong wholeNumber(String name, @Nullable String text, long least) {
        if (text == null || text.isBlank()) {
            return OptionalLong.empty();
        }
        if (!text.strip().matches("\\d{1,18}") || Long.parseLong(text.strip()) < least) {
            throw Problem.invalid(
                            name, "%s must be a whole number of at least %d, not '%s'".formatted(name, least, text))
                    .asException();
        }
        return OptionalLong.of(Long.parseLong(text.strip()));
    }
}
