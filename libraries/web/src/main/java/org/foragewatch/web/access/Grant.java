package org.foragewatch.web.access;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A role, on one dataset or on all.
 *
 * @param dataset null for all
 */
public record Grant(Role role, @Nullable String dataset) {

    /** Each role may do all that the one before it may. */
    public enum Role {
        READER,
        WRITER,
        ADMIN;

        public static Optional<Role> labelled(String label) {
            return Arrays.stream(values())
                    .filter(role -> role.label().equals(label))
                    .findFirst();
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    boolean covers(Grant needed) {
        return role.compareTo(needed.role) >= 0 && (dataset == null || dataset.equals(needed.dataset));
    }
}
