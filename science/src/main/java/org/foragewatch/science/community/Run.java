package org.foragewatch.science.community;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.foragewatch.science.support.Parameters;

/**
 * What the averaged seasons of one run show.
 *
 * @param predatorMin the lowest season mean of all cod
 * @param trend the yearly change in the logarithm of that mean; NaN if cod vanished altogether
 */
record Run(
        double forageFishing,
        double predatorFishing,
        double predatorBiomass,
        double predatorAdults,
        double predatorMin,
        double predatorMax,
        double forageBiomass,
        double forageJuveniles,
        double forageResource,
        double predatorYield,
        double forageYield,
        double trend,
        boolean persists) {

    private static final double SLIDING = -0.001;

    static Run of(Fishing fishing, List<State> seasons, CommunitySettings.Model model) {
        double[] cod =
                seasons.stream().mapToDouble(season -> season.cod().total()).toArray();
        double adultCod = mean(seasons, season -> season.cod().adults());
        double adultForage = mean(seasons, season -> season.forage().adults());
        double juvenileForage = mean(seasons, season -> season.forage().juveniles());
        double retention = new Parameters(model.parameters()).get("retention_sj");
        return new Run(
                fishing.forage(),
                fishing.predator(),
                StatUtils.mean(cod),
                adultCod,
                StatUtils.min(cod),
                StatUtils.max(cod),
                adultForage + juvenileForage,
                juvenileForage,
                mean(seasons, State::forageFood),
                fishing.predator() * adultCod,
                fishing.forage() * (adultForage + retention * juvenileForage),
                trend(cod),
                persists(cod, model.collapseBiomass()));
    }

    private static double mean(List<State> seasons, ToDoubleFunction<State> value) {
        return StatUtils.mean(seasons.stream().mapToDouble(value).toArray());
    }

    /** Scarce cod must be growing; plentiful cod must not be sliding steadily down, though it may cycle. */
    static boolean persists(double[] cod, double collapseBiomass) {
        double trend = trend(cod);
        if (Double.isNaN(trend) || StatUtils.mean(cod) < collapseBiomass) {
            return trend > 0;
        }
        int quarter = cod.length / 4;
        return !(trend < SLIDING && StatUtils.max(cod, cod.length - quarter, quarter) < StatUtils.min(cod, 0, quarter));
    }

    private static double trend(double[] cod) {
        double trend = (Math.log(cod[cod.length - 1]) - Math.log(cod[0])) / (cod.length - 1);
        return Double.isFinite(trend) ? trend : Double.NaN;
    }
}
