package org.foragewatch.infrastructure;

import java.util.Base64;
import java.util.List;
import java.util.Random;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Event.RequestRejected;

/** Events that differ only in one text. */
final class SampleEvents {
    private SampleEvents() {}

    static Envelope saying(String dataset, String text) {
        return Envelope.first(new RequestRejected(dataset, "1", "/test", 422, text, List.of()));
    }

    /** Too random for gzip to fit into the broker's limit of 1 MiB: it takes three parts. */
    static Envelope large(String dataset) {
        byte[] noise = new byte[1_200_000];
        new Random(1).nextBytes(noise);
        return saying(dataset, Base64.getEncoder().encodeToString(noise));
    }

    static String textOf(Envelope envelope) {
        return ((RequestRejected) envelope.event()).detail();
    }
}
