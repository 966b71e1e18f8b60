package org.foragewatch.formats.intake;

/** A kind of file that can be read. */
public sealed interface Format permits TableFormat, DocumentFormat {

    /** Its family and kind, such as {@code ices-sag/summary}. */
    String name();

    /** Called after this format's last file, before those of later formats are read. */
    default void afterItsFiles() {}

    /** Called after the upload's last file, for a format whose files only make sense together. */
    default void finish() {}
}
