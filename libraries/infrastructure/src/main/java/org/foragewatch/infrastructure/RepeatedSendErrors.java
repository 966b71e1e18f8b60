package org.foragewatch.infrastructure;

import io.quarkus.logging.LoggingFilter;
import java.util.logging.Filter;
import java.util.logging.LogRecord;

/** Drops the connector's two errors for each failed send. The relay logs the first failure itself, and tries every second. */
@LoggingFilter(name = "repeated-send-errors")
public final class RepeatedSendErrors implements Filter {

    @Override
    public boolean isLoggable(LogRecord record) {
        String message = String.valueOf(record.getMessage());
        return !message.startsWith("SRMSG18206") && !message.startsWith("SRMSG18212");
    }
}
