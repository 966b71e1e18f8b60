package org.foragewatch.launcher.local;

import java.util.List;
import java.util.Locale;

/** The processes of a local system. */
public enum Component {
    SUPERVISOR,
    POSTGRES,
    KAFKA,
    INGEST,
    LINKING,
    FITTING,
    SIMULATION,
    REPORT;

    static final List<Component> SERVICES = List.of(INGEST, LINKING, FITTING, SIMULATION, REPORT);

    /** The name of its pid file and log and, for a service, of its database role and schema. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
