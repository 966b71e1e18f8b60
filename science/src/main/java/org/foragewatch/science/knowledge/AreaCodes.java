package org.foragewatch.science.knowledge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the areas that end an ICES stock code. They run together in rising order: {@code 3a46-8abd} is division 3.a,
 * subareas 4, 6 and 7, and divisions 8.a, 8.b and 8.d. The numbers 20 to 32 are the subdivisions of subarea 3.
 */
final class AreaCodes {

    private static final Pattern LETTERS = Pattern.compile("(?:[a-k](?:-[a-k])?)*");
    private static final int FIRST_SUBDIVISION = 20;
    private static final int LAST_SUBDIVISION = 32;
    private static final int LONGEST = 40;

    private AreaCodes() {}

    /** Empty if the text is no such list. */
    static List<String> parse(String text) {
        return text.length() > LONGEST ? List.of() : parse(text, 0).orElse(List.of());
    }

    /** Two digits are tried as one number first, and as two if the rest cannot then be read. */
    private static Optional<List<String>> parse(String text, int previous) {
        if (text.isEmpty()) {
            return Optional.of(List.of());
        }
        boolean range = previous > 0 && text.startsWith("-");
        String rest = range ? text.substring(1) : text;
        return IntStream.of(2, 1)
                .filter(digits -> rest.matches("[1-9]\\d{" + (digits - 1) + "}.*"))
                .mapToObj(digits ->
                        parseFrom(Integer.parseInt(rest.substring(0, digits)), rest.substring(digits), previous, range))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<List<String>> parseFrom(int number, String rest, int previous, boolean range) {
        Matcher letters = LETTERS.matcher(rest);
        String divisions = letters.lookingAt() ? letters.group() : "";
        boolean subdivision = number >= FIRST_SUBDIVISION;
        if (number <= previous
                || !exists(number)
                || (subdivision && (!divisions.isEmpty() || (range && previous < FIRST_SUBDIVISION)))) {
            return Optional.empty();
        }
        List<String> areas = new ArrayList<>();
        IntStream.range(range ? previous + 1 : number, number)
                .filter(AreaCodes::exists)
                .forEach(between -> areas.add(codeOf(between)));
        areas.addAll(
                divisions.isEmpty()
                        ? List.of(codeOf(number))
                        : lettersOf(divisions)
                                .map(letter -> codeOf(number) + "." + letter)
                                .toList());
        return parse(rest.substring(divisions.length()), number)
                .map(later -> Stream.concat(areas.stream(), later.stream()).toList());
    }

    private static Stream<String> lettersOf(String divisions) {
        return Pattern.compile("(.)(?:-(.))?")
                .matcher(divisions)
                .results()
                .flatMapToInt(run -> IntStream.rangeClosed(
                        run.group().charAt(0), run.group().charAt(run.group().length() - 1)))
                .mapToObj(Character::toString);
    }

    private static boolean exists(int number) {
        return number <= 10
                || number == 12
                || number == 14
                || (number >= FIRST_SUBDIVISION && number <= LAST_SUBDIVISION);
    }

    private static String codeOf(int number) {
        if (number < FIRST_SUBDIVISION) {
            return "27." + number;
        }
        String division = switch (number) {
            case 20, 21 -> "a";
            case 22 -> "c";
            case 23 -> "b";
            default -> "d";
        };
        return "27.3." + division + "." + number;
    }
}
