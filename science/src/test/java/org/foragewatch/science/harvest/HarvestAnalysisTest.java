package org.foragewatch.science.harvest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.foragewatch.science.harvest.InventedStock.FIRST_YEAR;
import static org.foragewatch.science.linking.Study.cells;
import static org.foragewatch.science.linking.Study.row;
import static org.foragewatch.science.linking.Study.table;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.ReferencePoint;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.linking.Study;
import org.foragewatch.science.production.CountingExecution;
import org.foragewatch.science.settings.InvalidSettingsException;
import org.foragewatch.science.settings.SettingsSchema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HarvestAnalysisTest {

    private static final HarvestAnalysis HARVEST = new HarvestAnalysis();
    private static final String QUICK = "'runs': 50";

    private final InventedStock sprat = InventedStock.of(1);
    private final InventedStock herring = InventedStock.of(2);

    /** The puffin depends on sprat. The cod eats both stocks, and depends on neither. */
    private final Study study = herring.addTo(sprat.addTo(new Study(), "sprat"), "herring")
            .series("puffin", Metric.ABUNDANCE, "individuals", FIRST_YEAR, sprat.predator(0.06, 3))
            .series("cod", Metric.BIOMASS, "t", FIRST_YEAR, sprat.predator(0, 4))
            .link("puffin", "sprat", Role.PRIMARY)
            .link("cod", "sprat", Role.PRIMARY)
            .link("cod", "herring", Role.PRIMARY);

    @Test
    void eachRefusedPreyHasItsFirstReasonAndNoRule() {
        double[] flat = DoubleStream.generate(() -> 500).limit(41).toArray();
        double[] rising = IntStream.range(0, 41)
                .mapToDouble(t -> 10 * Math.exp(0.1 * t + 0.05 * (t % 2)))
                .toArray();
        double[] stepped =
                IntStream.range(0, 41).mapToDouble(t -> 500 + 50 * (t % 2)).toArray();
        double[] pulse =
                IntStream.range(0, 41).mapToDouble(t -> t % 8 == 0 ? 400 : 50).toArray();
        Study refused = new Study()
                .series("uncaught", Metric.INDEX, "", FIRST_YEAR, sprat.sizes())
                .series("indexed", Metric.INDEX, "t", FIRST_YEAR, sprat.sizes())
                .series("counted", Metric.ABUNDANCE, "individuals", FIRST_YEAR, sprat.sizes())
                .series("brief", Metric.SSB, "t", FIRST_YEAR, Arrays.copyOf(sprat.sizes(), 20))
                .series("flat", Metric.SSB, "t", FIRST_YEAR, flat);
        for (String prey : List.of("indexed", "counted", "brief", "flat", "unsized")) {
            refused.series(prey, Metric.CATCH, "t", FIRST_YEAR, sprat.catches());
        }
        new InventedStock(rising, new double[40]).addTo(refused, "rising");
        new InventedStock(stepped, pulse).addTo(refused, "stepped");
        List.of("uncaught", "unsized", "indexed", "counted", "brief", "flat", "rising", "stepped")
                .forEach(prey -> refused.link("bird", prey, Role.PRIMARY));

        Result result = refused.run(HARVEST, QUICK);

        assertThat(cells(table(result, "stocks"), "stock", "status"))
                .containsExactly(
                        "brief too_few_years",
                        "counted units_differ",
                        "flat constant",
                        "indexed units_differ",
                        "rising no_capacity",
                        "stepped poor_hindcast",
                        "uncaught no_series",
                        "unsized no_series");
        assertThat(row(table(result, "stocks"), "stock", "brief").get("reason").asText())
                .contains("19 years", "min_prey_years (20)");
        assertThat(cells(table(result, "history"), "stock")).containsOnly("rising", "stepped");
        assertThat(table(result, "rules")).isEmpty();
        assertThat(result.headline()).startsWith("No harvest rule can be tried");
    }

    @Test
    void aDatasetWithoutLinksIsToldWhatToUpload() {
        assertThatThrownBy(() -> sprat.addTo(new Study(), "sprat").select(HARVEST, ""))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("Upload");
    }

    @Test
    void theLimitIsTheSettingElseBlimElseAFifthOfCapacity() {
        study.tables.referencePoints.add(new ReferencePoint("sprat", "Blim", Metric.SSB, 550, 2020));
        study.tables.referencePoints.add(new ReferencePoint("sprat", "Bpa", Metric.SSB, 700, 2020));

        Result held = study.run(HARVEST, QUICK);
        Result named = study.run(HARVEST, QUICK + ", 'limits': {'SPRAT': 100, 'spart': 1}");

        assertThat(cells(table(held, "stocks"), "stock", "limit_source"))
                .containsExactly("herring capacity", "sprat blim");
        assertThat(number(held, "stocks", "limit", "stock", "sprat")).isEqualTo(550);
        assertThat(number(held, "stocks", "limit", "stock", "herring"))
                .isCloseTo(number(held, "stocks", "capacity", "stock", "herring") / 5, within(1e-9));
        assertThat(held.notes()).contains("The limit is the dataset's Blim for: sprat.");
        assertThat(cells(table(named, "stocks"), "limit", "limit_source")).contains("100.0 setting");
        assertThat(named.notes()).contains("These entries of limits name no linked prey: spart.");
        assertThat(number(held, "rules", "risk", "stock", "sprat", "rule", "msy"))
                .isGreaterThan(number(named, "rules", "risk", "stock", "sprat", "rule", "msy") + 0.5);
    }

    @Test
    void aBlimOfAnotherMetricOrBesideAnUnknownUnitIsNotUsed() {
        study.series("sprat", Metric.BIOMASS, "t", FIRST_YEAR, sprat.sizes())
                .series("herring", Metric.SSB, "crans", FIRST_YEAR, herring.sizes())
                .series("herring", Metric.CATCH, "crans", FIRST_YEAR, herring.catches());
        study.tables.referencePoints.add(new ReferencePoint("sprat", "Blim", Metric.SSB, 300, null));
        study.tables.referencePoints.add(new ReferencePoint("herring", "Blim", Metric.SSB, 300, null));

        Result result = study.run(HARVEST, QUICK);

        assertThat(cells(table(result, "stocks"), "limit_source")).containsExactly("capacity", "capacity");
        assertThat(result.notes()).anyMatch(note -> note.matches("A Blim is held but not used.*: herring, sprat\\."));
    }

    @Test
    void aLimitThatLooksLikeAnotherUnitIsPointedOut() {
        assertThat(study.run(HARVEST, QUICK + ", 'limits': {'sprat': 0.2, 'herring': 200}")
                        .notes())
                .anyMatch(note -> note.matches("Check the unit of the limit.*: sprat\\."));
    }

    @Test
    void aRuleThatLeavesExactlyTheLimitIsNeverBelowIt() {
        Result result = study.run(
                HARVEST,
                "'uncertainty': false, 'limits': {'sprat': 333.3}, 'rules': {'floor': {'msy': 10, 'leave_limit': 1}}");

        assertThat(number(result, "trajectories", "size", "stock", "sprat", "rule", "floor", "year", "2050"))
                .isCloseTo(333.3, within(1e-9));
        assertThat(number(result, "rules", "risk", "stock", "sprat", "rule", "floor"))
                .isZero();
    }

    @Test
    void aClosedFisheryHasNoChangeOfCatchToCompareWith() {
        double[] catches = sprat.catches().clone();
        Arrays.fill(catches, 35, 40, 0);
        study.series("sprat", Metric.CATCH, "t", FIRST_YEAR, catches);

        Result result = study.run(HARVEST, QUICK);

        assertThat(cells(table(result, "rules"), "stock", "rule", "catch_change", "closed"))
                .contains("sprat current null 1.0", "sprat msy null 0.0", "herring current 0.0 0.0");
        assertThat(statement(result, "puffin")).contains("adds nothing to its growth");
    }

    @Test
    void aPositivePredatorGetsAChangeAndAnyOtherABound() {
        Result result = study.run(HARVEST, QUICK);

        assertThat(statement(result, "puffin"))
                .containsPattern("adds [\\d.]+ points of growth a year \\([\\d.]+ to [\\d.]+\\)");
        assertThat(statement(result, "cod")).containsPattern("between nothing and [\\d.]+ points of growth a year");
        assertThat(cells(table(result, "effects"), "predator", "prey", "on_all_prey"))
                .containsOnly("cod herring false", "cod sprat false", "cod all true", "puffin sprat true");
        assertThat(result.headline()).contains("2 of 2 prey stocks", "1 of the 2 predators");
    }

    @Test
    void preyBeyondTheObservedRangeIsCutAndSaidToBe() {
        double[] lowYearsOnly = Arrays.copyOfRange(sprat.predator(0.06, 3), 12, 32);
        study.series("puffin", Metric.ABUNDANCE, "individuals", FIRST_YEAR + 12, lowYearsOnly);

        Result result = study.run(HARVEST, QUICK);

        assertThat(number(result, "effects", "capped", "predator", "puffin", "rule", "none"))
                .isGreaterThan(0.9);
        assertThat(statement(result, "puffin")).contains("the bound does not cover those years");
    }

    @Test
    void aPredatorWithoutAResultIsToldWhy() {
        study.series("puffin", Metric.ABUNDANCE, "individuals", FIRST_YEAR, sprat.predator(-0.06, 3))
                .series("cod", Metric.BIOMASS, "t", FIRST_YEAR, 5, 6, 8, 7, 9, 8, 7, 9)
                .series("krill", Metric.BIOMASS, "t", FIRST_YEAR, herring.sizes())
                .series("whale", Metric.ABUNDANCE, "individuals", FIRST_YEAR, herring.predator(0.05, 5))
                .link("whale", "krill", Role.PRIMARY)
                .link("ghost", "sprat", Role.PRIMARY);

        Result result = study.run(HARVEST, QUICK + ", 'min_years': 5");

        assertThat(cells(table(result, "predators"), "stock", "status"))
                .containsExactly("cod not_fitted", "puffin negative", "whale no_prey_model");
        assertThat(statement(result, "cod")).startsWith("The data cannot tell");
        assertThat(statement(result, "puffin")).contains("does not show that fishing is harmless");
        assertThat(statement(result, "whale")).endsWith("krill: It has no catch series.");
        assertThat(cells(table(result, "effects"), "predator", "growth_most")).containsOnly("cod null", "puffin null");
        assertThat(result.notes()).anyMatch(note -> note.endsWith("the links finding says why: ghost."));
    }

    @Test
    void threadsAndACacheChangeNoNumber() {
        String direct = Json.write(study.run(HARVEST, QUICK));
        CountingExecution host = new CountingExecution();

        assertThat(Json.write(study.run(HARVEST, QUICK, host))).isEqualTo(direct);
        assertThat(Json.write(study.run(HARVEST, QUICK, host))).isEqualTo(direct);
    }

    @Test
    void aChangedSeriesRecomputesOnlyTheStocksThatItTouches() {
        CountingExecution host = warmedUp();

        InventedStock.of(5).addTo(study, "herring").run(HARVEST, QUICK, host);
        assertThat(host.misses)
                .as("the herring's fit and nine rules, and the cod")
                .isEqualTo(Map.of("harvest-prey", 1, "harvest-rule", 9, "dependence-effect", 1, "harvest-supply", 9));

        host.misses.clear();
        study.series("puffin", Metric.ABUNDANCE, "individuals", FIRST_YEAR, sprat.predator(0.06, 9))
                .run(HARVEST, QUICK, host);
        assertThat(host.misses).isEqualTo(Map.of("dependence-effect", 1));
    }

    @Test
    void aNewRuleRefitsNothingAndRerunsNoOtherRule() {
        CountingExecution host = warmedUp();

        study.run(HARVEST, QUICK + ", 'rules': {'msy': {'msy': 1}, 'gentle': {'msy': 0.2}}", host);

        assertThat(host.misses).isEqualTo(Map.of("harvest-rule", 2, "harvest-supply", 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'runs': 51
        'runs': 50, 'seed': 2
        'runs': 50, 'lag': 1
        'runs': 50, 'recent_years': 9
        'runs': 50, 'limits': {'sprat': 500}
        'runs': 50, 'productivity': 'recent'
        'runs': 50, 'rules': {'msy': {'msy': 2}}
        'runs': 50, 'shape': 1, 'max_risk': 0.5
        """)
    void otherSettingsAreNeverAnsweredFromWhatIsRememberedAndRefitNoPrey(String settings) {
        CountingExecution host = warmedUp();

        assertThat(Json.write(study.run(HARVEST, settings, host))).isEqualTo(Json.write(study.run(HARVEST, settings)));
        assertThat(host.misses).doesNotContainKey("harvest-prey");
    }

    @Test
    void theInputsChangeWithBlimButNotWithWhatIsNotRead() {
        Fingerprint before = Fingerprint.of(study.select(HARVEST, ""));

        study.series("sprat", Metric.RECRUITS, "individuals", FIRST_YEAR, 1, 2).stock("sprat", "region", "Fable Sea");
        study.tables.series.replaceAll(series -> series.withAssessmentYear(2030));
        study.tables.referencePoints.add(new ReferencePoint("sprat", "Bpa", Metric.SSB, 700, 2020));
        assertThat(Fingerprint.of(study.select(HARVEST, ""))).isEqualTo(before);

        study.tables.referencePoints.add(new ReferencePoint("sprat", "Blim", Metric.SSB, 500, 2020));
        assertThat(Fingerprint.of(study.select(HARVEST, ""))).isNotEqualTo(before);
    }

    @Test
    void conclusionsAreDistinctAndAPredatorsRestsOnItsPreysCatch() {
        List<Conclusion> conclusions = study.run(HARVEST, QUICK).conclusions();

        assertThat(conclusions)
                .map(one -> one.topic() + " " + one.stock())
                .doesNotHaveDuplicates()
                .contains("risk-msy sprat", "limit herring");
        assertThat(conclusions)
                .filteredOn(one -> one.stock().equals("puffin"))
                .singleElement()
                .satisfies(gain -> {
                    assertThat(gain.verdict()).isEqualTo("positive");
                    assertThat(gain.series()).contains(new SeriesId("sprat", Metric.CATCH));
                });
    }

    @Test
    void aLongRunIsForecastAsLongAndCanBeCancelledFromWithin() {
        String large = "'runs': 100000, 'horizon': 200";
        Execution cancelled = new Execution() {
            @Override
            public void progress(double fraction) {
                assertThat(fraction).isLessThan(0.01);
                throw new CancellationException();
            }
        };

        assertThat(work(large)).isGreaterThan(300 * work(""));
        assertThat(work(large + ", 'uncertainty': false")).isLessThan(work(""));
        assertThatThrownBy(() -> study.run(HARVEST, large, cancelled)).isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'rules': {'a': {'msy': -1}}       | rules.a.msy must be at least 0
        'rules': {'a': {'mys': 1}}        | rules.a.mys is not a setting; use current, msy, cutoff
        'rules': {'a': 0.5}               | rules.a must be an object
        'rules': {'a': {'msy': 'half'}}   | rules.a.msy must be a finite number
        'rules': [{'msy': 1}]             | rules must be an object
        'rules': {'current': {'msy': 1}}  | rules.current is always tried
        'rules': {' ': {'msy': 1}}        | rules must each have a name
        'horizon': 201                    | horizon must be at most 200
        'horizon': 11                     | settling_years must leave at least 2
        'max_rate': 1                     | max_rate must be below 1
        'min_prey_years': 9               | min_prey_years must be at least 10
        'covariate': 'sst'                | covariate must be one of primary-prey, composite-prey
        'productivity': 'past'            | productivity must be one of long-term, recent
        'limits': {'a': 0}                | limits.a must be above 0
        'limits': {'a': 1, 'A': 2}        | limits names A twice
        """)
    void aBadSettingIsRefusedWithItsCause(String settings, String message) {
        assertThatThrownBy(() -> study.settings(HARVEST, settings))
                .isInstanceOf(InvalidSettingsException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void twentyRulesAreAllowedAndNoMore() {
        assertThat(study.settings(HARVEST, rules(20)).allRules()).hasSize(22);
        assertThatThrownBy(() -> study.settings(HARVEST, rules(21)))
                .hasMessage("rules must hold at most 20 rules, not 21");
    }

    @Test
    void theEffectiveSettingsCanBeSentBackUnchanged() {
        SettingsSchema<HarvestSettings> schema = SettingsSchema.of(HarvestSettings.class);

        assertThat(schema.bind(List.of(schema.flatten(schema.defaults())))).isEqualTo(schema.defaults());
    }

    private static String rules(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "'r%s': {'msy': %s}".formatted(i, i))
                .collect(Collectors.joining(", ", "'rules': {", "}"));
    }

    private double work(String settings) {
        return HARVEST.work(study.select(HARVEST, settings), study.settings(HARVEST, settings));
    }

    private CountingExecution warmedUp() {
        CountingExecution host = new CountingExecution();
        study.run(HARVEST, QUICK, host);
        host.misses.clear();
        return host;
    }

    private static double number(Result result, String table, String column, String... key) {
        JsonNode cell = row(table(result, table), key).get(column);
        assertThat(cell.isNumber()).as("%s is a number", column).isTrue();
        return cell.asDouble();
    }

    private static String statement(Result result, String predator) {
        return row(table(result, "predators"), "stock", predator)
                .get("statement")
                .asText();
    }
}
