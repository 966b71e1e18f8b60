package org.foragewatch.formats;

import java.util.function.Consumer;
import org.foragewatch.formats.intake.Collector;
import org.foragewatch.formats.intake.Format;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.log.FileLog;

/** A file, or one table of a file, whose format is known. */
record Part(Format format, FileLog log, Consumer<Intake> reader) {

    void read(Collector collector) {
        log.format(format.name());
        log.attempt(() -> reader.accept(new Intake(collector, log)));
    }
}
