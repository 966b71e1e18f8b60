package org.foragewatch.formats.text;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Stops a row that never ends before it fills the memory. */
public final class BoundedReader extends FilterReader {

    private static final int MAX_ROW_LENGTH = 1_000_000;

    private long sinceRowStart;

    public BoundedReader(Reader in) {
        super(in);
    }

    public void startRow() {
        sinceRowStart = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (sinceRowStart > MAX_ROW_LENGTH) {
            throw new IOException(
                    "it is longer than " + MAX_ROW_LENGTH + " characters, or a quotation mark never closes");
        }
        int read = super.read(buffer, offset, length);
        sinceRowStart += read;
        return read;
    }
}
