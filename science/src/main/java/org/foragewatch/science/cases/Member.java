package org.foragewatch.science.cases;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.support.Selection;
import org.jspecify.annotations.Nullable;

/**
 * A stock that is in a pair, with what the settings say of it.
 *
 * @param ofDroppedSpecies whether the subset {@code without_species} leaves it out
 */
record Member(
        Stock stock,
        Optional<Series> size,
        @Nullable Double givenReference,
        @Nullable Double trophicLevel,
        boolean ofDroppedSpecies) {

    /** Measures the stock against its reference, and finds when it was depleted. */
    Assessment assess(CasesSettings settings) {
        int years = size.map(Series::size).orElse(0);
        String name = Selection.name(stock);
        if (size.isPresent() && years >= settings.minYears()) {
            double reference = givenReference != null
                    ? givenReference
                    : StatUtils.mean(size.get().values());
            Rows.Source source = givenReference != null ? Rows.Source.GIVEN : Rows.Source.MEAN;
            if (reference > 0) {
                return new Assessment(
                        this,
                        new Rows.Summary(stock.id(), years, Rows.Status.OK, reference, source, name),
                        periods(size.get(), reference, settings));
            }
        }
        return new Assessment(
                this,
                new Rows.Summary(stock.id(), years, Rows.Status.INSUFFICIENT_DATA, Double.NaN, null, name),
                List.of());
    }

    /** Whether this stock feeds at least that far above the prey, to two decimals; true if either level is unknown. */
    boolean feedsAbove(Member prey, double gap) {
        return trophicLevel == null
                || prey.trophicLevel == null
                || new BigDecimal(trophicLevel - prey.trophicLevel)
                                .setScale(2, RoundingMode.HALF_EVEN)
                                .doubleValue()
                        >= gap;
    }

    private List<Rows.Period> periods(Series series, double reference, CasesSettings settings) {
        List<Rows.Period> periods = new ArrayList<>();
        int[] years = series.years();
        Integer start = null;
        int run = 0;
        for (int i = 0; i < years.length; i++) {
            double share = series.values()[i] / reference;
            run = share >= settings.recoveredAt() ? run + 1 : 0;
            if (start == null && share < settings.depletedBelow()) {
                start = years[i];
            } else if (start != null && run == settings.sustainYears()) {
                periods.add(new Rows.Period(stock.id(), start, years[i - run + 1], true));
                start = null;
            }
        }
        if (start != null) {
            periods.add(new Rows.Period(stock.id(), start, years[years.length - 1] + 1, false));
        }
        return periods;
    }

    /** A stock's reference and its periods of depletion, in order. */
    record Assessment(Member member, Rows.Summary summary, List<Rows.Period> periods) {}
}
