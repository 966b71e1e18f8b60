package org.foragewatch.science.production;

import java.util.HexFormat;
import java.util.SplittableRandom;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.data.Stock;

/** Random streams that depend on nothing but what they are for, so that neither threads nor other stocks can alter them. */
public record Streams(long key) {

    private static final int HEX_DIGITS_OF_A_LONG = 16;

    /** The streams of one stock, under any spelling of its id, for one purpose. */
    public static Streams of(long seed, String stock, Object purpose) {
        String digest = Fingerprint.of(seed, Stock.key(stock), purpose).hex();
        return new Streams(HexFormat.fromHexDigitsToLong(digest, 0, HEX_DIGITS_OF_A_LONG));
    }

    /** The stream of that iteration. */
    public SplittableRandom get(int iteration) {
        // Splitting scrambles the seed and picks a new stride, so that neighbouring iterations share no sequence.
        return new SplittableRandom(key + iteration).split();
    }
}
