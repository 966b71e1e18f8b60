package org.foragewatch.science.harvest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.harvest.LoopSettings.Productivity;
import org.foragewatch.science.linking.Study;
import org.foragewatch.science.support.Host;

/** What holds for any rule, in any future. */
class HarvestPropertiesTest {

    private static final PreyModel PREY = InventedStock.model(1);

    /** Shared, so that each prey is fitted once. */
    private static final Host HOST = new Host();

    @Provide
    Arbitrary<HarvestRule> rules() {
        Arbitrary<Double> multiple = Arbitraries.doubles().between(0, 4);
        Arbitrary<Double> share =
                Arbitraries.oneOf(Arbitraries.just(0.0), Arbitraries.doubles().between(0, 1.2));
        return Combinators.combine(multiple, multiple, share, share, share, share)
                .as(HarvestRule::new);
    }

    @Property(tries = 100, seed = "1")
    void inEveryRunAndYearFishingLeavesSomeStockButNoMoreThanNoFishing(
            @ForAll("rules") HarvestRule rule,
            @ForAll Productivity productivity,
            @ForAll @DoubleRange(max = 2) double error,
            @ForAll long seed) {
        Futures futures = Futures.of(PREY, new LoopSettings(25, 0, productivity, error, 0.5, 0.9, 20, seed, true), 1);
        Fishery fished = new Fishery(futures, rule, productivity, 0.9);
        Fishery unfished = new Fishery(futures, HarvestRule.NONE, productivity, 0.9);

        for (Futures.Year year : futures.years()) {
            fished.advance(year);
            unfished.advance(year);
            for (int run = 0; run < 20; run++) {
                double size = fished.sizes()[run];
                assertThat(size).isPositive().isLessThanOrEqualTo(unfished.sizes()[run] * (1 + 1e-12));
                assertThat(fished.catches()[run] / (fished.catches()[run] + size))
                        .isBetween(0.0, 0.9 + 1e-12);
            }
        }
    }

    @Property(tries = 10, seed = "2")
    void aRunsFutureDependsNeitherOnTheNumberOfRunsNorOnTheHorizonNorOnBeingKept(@ForAll long seed) {
        LoopSettings few = new LoopSettings(5, 0, Productivity.LONG_TERM, 0.3, 0.5, 0.9, 7, seed, true);
        LoopSettings many = new LoopSettings(9, 0, Productivity.LONG_TERM, 0.3, 0.5, 0.9, 50, seed, true);
        int tooManyToKeep = 1_000_000;
        Futures small = Futures.of(PREY, few, 1);
        Futures large = Futures.of(PREY, many, tooManyToKeep);

        assertThat(large.draws().crowding()).startsWith(small.draws().crowding());
        for (int pass = 0; pass < 2; pass++) {
            Iterator<Futures.Year> others = large.years().iterator();
            for (Futures.Year year : small.years()) {
                Futures.Year other = others.next();
                assertThat(other.longTerm()).startsWith(year.longTerm());
                assertThat(other.recent()).startsWith(year.recent());
                assertThat(other.assessed()).startsWith(year.assessed());
            }
        }
    }

    @Property(tries = 15, seed = "3")
    void addingARuleChangesNoOtherRulesNumbersButEfficient(
            @ForAll("rules") HarvestRule kept, @ForAll("rules") HarvestRule added) {
        Study study = study(0.05, 1);
        String alone = "'runs': 20, 'rules': {'kept': %s}".formatted(Json.write(kept));
        String both = "'runs': 20, 'rules': {'added': %s, 'kept': %s}".formatted(Json.write(added), Json.write(kept));

        Result before = study.run(new HarvestAnalysis(), alone, HOST);
        Result after = study.run(new HarvestAnalysis(), both);

        for (String table : List.of("rules", "trajectories", "effects")) {
            assertThat(withoutEfficient(after, table)).containsAll(withoutEfficient(before, table));
        }
    }

    @Property(tries = 40, seed = "4")
    void aPredatorsGrowthNeverMovesAgainstItsPrey(
            @ForAll("rules") HarvestRule rule,
            @ForAll @DoubleRange(min = -0.03, max = 0.08) double effect,
            @ForAll @IntRange(max = 3) int lag) {
        String settings = "'runs': 20, 'lag': %s, 'rules': {'tried': %s}".formatted(lag, Json.write(rule));

        List<EffectRow> rows =
                study(effect, 1).run(new HarvestAnalysis(), settings, HOST).rows("effects", EffectRow.class);

        assertThat(rows).hasSize(9).allSatisfy(row -> {
            EffectRow.Gain gain = row.gain();
            if (row.status() != PredatorOutlook.Status.OK) {
                assertThat(gain).isEqualTo(EffectRow.Gain.BLANK);
            } else {
                assertThat(gain.growthLeast() * row.preyChange()).isGreaterThanOrEqualTo(-0.0);
                assertThat(Math.signum(gain.growthMost())).isEqualTo(Math.signum(row.preyChange()));
                assertThat(Math.abs(gain.growthMost())).isGreaterThanOrEqualTo(Math.abs(gain.growthLeast()));
            }
        });
        assertThat(rows).filteredOn(row -> row.rule().equals("none")).allMatch(row -> row.preyChange() >= 0);
        assertThat(rows).filteredOn(row -> row.rule().equals("current")).allMatch(row -> row.preyChange() == 0);
    }

    @Property(tries = 5, seed = "5")
    void aChangeOfUnitScalesTheCatchesAndNothingElse(@ForAll @IntRange(min = -6, max = 9) int exponent) {
        double factor = Math.pow(10, exponent);

        List<RuleRow> plain =
                study(0.05, 1).run(new HarvestAnalysis(), "'runs': 20", HOST).rows("rules", RuleRow.class);
        List<RuleRow> scaled =
                study(0.05, factor).run(new HarvestAnalysis(), "'runs': 20").rows("rules", RuleRow.class);

        assertThat(scaled).hasSize(18);
        for (int i = 0; i < plain.size(); i++) {
            assertThat(scaled.get(i).catches() / factor).isCloseTo(plain.get(i).catches(), within(1e-6));
            assertThat(scaled.get(i).preyLeft()).isCloseTo(plain.get(i).preyLeft(), within(1e-9));
            assertThat(scaled.get(i).risk()).isEqualTo(plain.get(i).risk());
        }
    }

    @Property(tries = 300, seed = "6")
    void aBandIsTheLibrarysQuantilesHoweverManyValuesAreTied(
            @ForAll @IntRange(min = 1, max = 1500) int count, @ForAll @IntRange(min = 1, max = 5000) int distinct) {
        double[] values = new Random(count)
                .ints(count, 0, distinct)
                .mapToDouble(Math::sin)
                .toArray();
        Percentile library = new Percentile().withEstimationType(Percentile.EstimationType.R_7);

        Band band = Band.of(values);

        assertThat(band.centre()).isCloseTo(library.evaluate(values, 50), within(1e-12));
        assertThat(band.low()).isCloseTo(library.evaluate(values, 5), within(1e-12));
        assertThat(band.high()).isCloseTo(library.evaluate(values, 95), within(1e-12));
    }

    private static List<String> withoutEfficient(Result result, String table) {
        return result.rows(table, Record.class).stream()
                .map(row -> Json.write(row).replaceAll("\"efficient\":\\w+", ""))
                .toList();
    }

    /** A predator of two stocks, whose sizes and catches are multiplied by that factor. */
    private static Study study(double effect, double factor) {
        Study study = new Study().link("bird", "a", Role.PRIMARY).link("bird", "b", Role.PRIMARY);
        for (String id : List.of("a", "b")) {
            InventedStock stock = InventedStock.of(id.hashCode());
            new InventedStock(times(factor, stock.sizes()), times(factor, stock.catches())).addTo(study, id);
        }
        double[] counts = InventedStock.of("a".hashCode()).predator(effect, 7);
        return study.series("bird", Metric.ABUNDANCE, "individuals", InventedStock.FIRST_YEAR, counts);
    }

    private static double[] times(double factor, double[] values) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }
}
