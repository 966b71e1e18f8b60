package org.foragewatch.report.forwarding;

import io.smallrye.mutiny.Multi;
import io.vertx.core.buffer.Buffer;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Iterator;
import java.util.stream.Stream;

/** The chunks of a body as a blocking stream, which asks for only a few ahead of its reader. */
final class ChunkStream extends InputStream {

    private final Stream<Buffer> subscription;
    private final Iterator<Buffer> chunks;
    private ByteArrayInputStream current = new ByteArrayInputStream(new byte[0]);

    ChunkStream(Multi<Buffer> body) {
        subscription = body.subscribe().asStream();
        chunks = subscription.iterator();
    }

    @Override
    public int read() {
        return advance().read();
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        return advance().read(into, offset, length);
    }

    private ByteArrayInputStream advance() {
        while (current.available() == 0 && chunks.hasNext()) {
            current = new ByteArrayInputStream(chunks.next().getBytes());
        }
        return current;
    }

    @Override
    public void close() {
        subscription.close();
    }
}
