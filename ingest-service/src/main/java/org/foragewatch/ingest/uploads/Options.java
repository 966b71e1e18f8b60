package org.foragewatch.ingest.uploads;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.foragewatch.web.Problem;

/**
 * An upload's options.
 *
 * @param forReaders all but {@code dry_run}
 */
public record Options(Map<String, String> forReaders, boolean dryRun) {

    public static Options of(Map<String, String> given) {
        Map<String, String> rest = new HashMap<>(given);
        String dryRun = Objects.requireNonNullElse(rest.remove("dry_run"), "false");
        return new Options(
                rest,
                switch (dryRun.toLowerCase(Locale.ROOT)) {
                    case "", "true", "1" -> true;
                    case "false", "0" -> false;
                    default ->
                        throw Problem.invalid("dry_run", "dry_run must be true or false, not '" + dryRun + "'")
                                .asException();
                });
    }
}
