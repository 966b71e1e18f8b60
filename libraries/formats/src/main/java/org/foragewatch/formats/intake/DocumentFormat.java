package org.foragewatch.formats.intake;

import org.foragewatch.formats.text.Document;

/** A format that is not a plain table. */
public non-sealed interface DocumentFormat extends Format {

    boolean recognises(Document document);

    void read(Document document, Intake intake);
}
