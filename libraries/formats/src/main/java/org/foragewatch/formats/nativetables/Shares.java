package org.foragewatch.formats.nativetables;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.foragewatch.formats.text.Decimals;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Keywords;
import org.foragewatch.formats.text.Row;

/** Shares of a diet, which people write as fractions or as percentages. */
public final class Shares {

    private static final Keywords PERCENT = new Keywords("%|percent|per cent|pct");
    private static final Keywords SHARE = new Keywords("%|percent|proportion|share|fraction");

    private static final Keywords DIET =
            new Keywords("%|perc|pct|prop|share|fraction|diet|contribution|occurrence|freq");

    /** Numbers that a table of links may hold. */
    private static final Pattern NO_SHARE = Pattern.compile(
            "x|n|no|nr|1|unnamed0|row|index|rank|order|priority|lag|page|.*(?:id|code|key|year|date|area|region|division|reference|source|number|tsn|level|notes?)");

    private Shares() {}

    /** A column that looks like shares beside a predator and its prey. */
    public static Optional<Integer> column(Header header) {
        if (header.has("proportion")) {
            return Optional.of(header.find("proportion"));
        }
        List<Integer> others = header.named()
                .filter(column -> !header.isAssigned(column))
                .filter(column -> column != header.find("predator") && column != header.find("prey"))
                .boxed()
                .toList();
        return others.stream()
                .filter(column -> (header.hasNumbersBelow(column) ? DIET : SHARE).in(header.name(column)))
                .findFirst()
                .or(() -> others.stream()
                        .filter(header::hasNumbersBelow)
                        .filter(column -> !NO_SHARE.matcher(Header.key(header.name(column)))
                                .matches())
                        .findFirst());
    }

    static boolean isPercent(String heading) {
        return PERCENT.in(heading);
    }

    /** A share from 0 to 1; NaN after an error. A cell's own percent sign is not applied a second time. */
    static double read(Row row, int column, boolean percent) {
        if (!percent || row.text(column).endsWith("%")) {
            return row.number(
                    column,
                    share -> share >= 0 && share <= 1,
                    "from 0 to 1. For percentages, set the option unit to %");
        }
        double value = row.number(column, share -> share >= 0 && share <= 100, "a percentage from 0 to 100");
        return Double.isNaN(value) ? value : Decimals.of(value).movePointLeft(2).doubleValue();
    }
}
