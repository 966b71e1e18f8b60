package org.foragewatch.science.description;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value that a column can hold, and what people call it.
 *
 * @param tone gives it the same colour and shape in every chart; without one, its place among the codes does
 */
public record Code(String code, String words, @Nullable Tone tone) {

    public static final Code SMALL = new Code("small", "Little or no effect", Tone.SMALL);
    public static final Code INCONCLUSIVE = new Code("inconclusive", "Too uncertain to say", Tone.UNSURE);

    /** The verdicts of an interval: above zero, below it, narrowly about it, or none of these. */
    public static final List<Code> VERDICTS = List.of(
            new Code("positive", "Positive effect", Tone.POSITIVE),
            new Code("negative", "Negative effect", Tone.NEGATIVE),
            SMALL,
            INCONCLUSIVE);

    /** The same, of a predator's growth when it has more prey. */
    public static final List<Code> GROWTH_VERDICTS = List.of(
            new Code("positive", "Grew faster", Tone.POSITIVE),
            new Code("negative", "Grew slower", Tone.NEGATIVE),
            SMALL,
            INCONCLUSIVE);

    /** The outcomes of a test against zero. */
    public static final List<Code> SIGNIFICANCE = List.of(
            new Code("positive", "Significantly positive", Tone.POSITIVE),
            new Code("negative", "Significantly negative", Tone.NEGATIVE),
            new Code("none", "Not significant", Tone.UNSURE));

    /** The same, where a fit can fail. */
    public static final List<Code> INFLUENCES = Stream.concat(
                    SIGNIFICANCE.stream(), Stream.of(new Code("unidentifiable", "Cannot be estimated", Tone.UNSURE)))
            .toList();

    public static final Code ANALYSED = of("ok", "Analysed");
    public static final Code TOO_FEW_YEARS = of("too_few_years", "Too few years");
    public static final Code CONSTANT = of("constant", "Never varies");

    /** What a code says of an effect. */
    public enum Tone {
        POSITIVE,
        NEGATIVE,
        SMALL,
        UNSURE
    }

    public static Code of(String code, String words) {
        return new Code(code, words, null);
    }
}
