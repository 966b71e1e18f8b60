package org.foragewatch.science.linking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.data.Tables;
import org.foragewatch.science.linking.Suggestions.Suggestion;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
    private final Tables.Builder tables = new Tables.Builder();

    @Test
    void balticCodGetsTheSpratAndHerringOfItsOwnSea() {
        add("cod.27.24-32", 1990, 2020);
        add("spr.27.22-32", 2000, 2030);
        add("her.27.25-2932", 1980, 2030);
        add("her.27.3a47d", 1980, 2030);

        assertThat(suggestions())
                .extracting(Suggestion::prey, Suggestion::role, Suggestion::dietShare, Suggestion::years)
                .containsExactly(
                        tuple("spr.27.22-32", Role.PRIMARY, 0.318, 21),
                        tuple("her.27.25-2932", Role.SECONDARY, 0.215, 31));
        assertThat(suggestions()).allMatch(row -> row.source().contains("Baltic SMS key run"));
    }

    @Test
    void theLargestTaxonThatTheDatasetHoldsIsPrimaryWithAllItsStocksAndOneUnderFivePercentIsLeftOut() {
        Stream.of("whg.27.47d", "san.sa.1r", "san.sa.4", "her.27.3a47d").forEach(id -> add(id, 1990, 2020));

        assertThat(suggestions())
                .extracting(Suggestion::prey, Suggestion::role)
                .containsExactly(tuple("san.sa.1r", Role.PRIMARY), tuple("san.sa.4", Role.PRIMARY));
    }

    @Test
    void aColonyOfTheUsersIsKnownByItsSpeciesAndRegion() {
        tables.stocks.add(new Stock("North Cliff", Map.of("species", "Rissa tridactyla", "region", "north sea")));
        tables.series.add(
                new Series("North Cliff", Metric.BREEDING_SUCCESS, "", null, new int[] {2000}, new double[] {1}));
        add("san.sa.4", 1990, 2020);

        assertThat(suggestions())
                .extracting(Suggestion::predator, Suggestion::prey)
                .containsExactly(tuple("North Cliff", "san.sa.4"));
    }

    @Test
    void aPreyThatCannotBeAddedToTheMainOneIsSuggestedWithThatObstacle() {
        Stream.of("cod.27.24-32", "spr.27.22-32").forEach(id -> add(id, 1990, 2020));
        tables.series.add(
                new Series("her.27.25-2932", Metric.INDEX, "relative", null, new int[] {2000}, new double[] {1}));

        assertThat(suggestions())
                .extracting(Suggestion::obstacle)
                .satisfiesExactly(
                        sprat -> assertThat(sprat).isEmpty(),
                        herring -> assertThat(herring).contains("unit of spr.27.22-32"));
    }

    @Test
    void aPredatorThatHasALinkGetsNone() {
        Stream.of("cod.27.24-32", "spr.27.22-32", "her.27.25-2932").forEach(id -> add(id, 1990, 2020));
        Link link =
                new Link("cod.27.24-32", "her.27.25-2932", Role.PRIMARY, Link.Origin.CURATED, null, Link.Overlap.AREA);

        assertThat(Suggestions.of(new Dataset(tables.build()), List.of(link))).isEmpty();
    }

    private void add(String stock, int first, int last) {
        int[] years = IntStream.rangeClosed(first, last).toArray();
        tables.series.add(new Series(
                stock,
                Metric.SSB,
                "t",
                null,
                years,
                Arrays.stream(years).asDoubleStream().toArray()));
    }

    private List<Suggestion> suggestions() {
        return Suggestions.of(new Dataset(tables.build()), List.of());
    }
}
