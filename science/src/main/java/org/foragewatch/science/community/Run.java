package org.foragewatch.science.community;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.support.Parameters;

/**
 * What the averaged seasons of one run show.
 *
 * @param predatorMin the lowest season mean of all cod
 * @param trend the yearly change in the logarithm of that mean; NaN if cod vanished altogether
 */
record Run(
        @Column(
                title = "Fishing of forage fish",
                unit = "per year",
                about = "The fishing mortality of sprat and herring.")
        double forageFishing,

        @Column(title = "Fishing of cod", unit = "per year", about = "The fishing mortality of cod.")
        double predatorFishing,

        @Column(
                title = "Cod",
                unit = "g per 333 L",
                about = "The mean biomass of all cod over the last average_years seasons, with its stores of spawn.")
        double predatorBiomass,

        @Column(
                title = "Adult cod",
                unit = "g per 333 L",
                about = "The mean biomass of small and large adult cod, with their stores.")
        double predatorAdults,

        @Column(
                title = "Least cod",
                unit = "g per 333 L",
                about = "The lowest season mean of all cod in those seasons.")
        double predatorMin,

        @Column(
                title = "Most cod",
                unit = "g per 333 L",
                about = "The highest season mean of all cod in those seasons.")
        double predatorMax,

        @Column(
                title = "Forage fish",
                unit = "g per 333 L",
                about = "The mean biomass of all forage fish, with their stores.")
        double forageBiomass,

        @Column(title = "Young forage fish", unit = "g per 333 L", about = "The mean biomass of juvenile forage fish.")
        double forageJuveniles,

        @Column(title = "Food of forage fish", unit = "g per 333 L", about = "The mean biomass of their resource, rs.")
        double forageResource,

        @Column(
                title = "Catch of cod",
                unit = "g per 333 L a year",
                about = "Cod's fishing mortality times its adults.")
        double predatorYield,

        @Column(
                title = "Catch of forage fish",
                unit = "g per 333 L a year",
                about = "Their fishing mortality times their adults and the retained share of their juveniles.")
        double forageYield,

        @Column(
                title = "Trend in log cod",
                unit = "per year",
                about =
                        "The yearly change of ln cod from the first averaged season to the last; blank if cod reached 0.")
        double trend,

        @Column(
                title = "Cod persists",
                about =
                        "Below collapse_biomass, whether cod is rising, however scarce; above it, whether it is not sliding steadily down.")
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

    /** Whether cod persists in numbers, and not merely by rising from almost nothing. */
    boolean rebuilt(CommunitySettings.Model model) {
        return persists && predatorBiomass >= model.collapseBiomass();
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
