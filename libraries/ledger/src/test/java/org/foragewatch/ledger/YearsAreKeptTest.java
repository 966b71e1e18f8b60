package org.foragewatch.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.science.data.Metric.BIOMASS;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.foragewatch.science.data.Series;
import org.junit.jupiter.api.Test;

/** No alias, unit or order of uploads loses or relabels a year. */
class YearsAreKeptTest {
    private static final Map<String, String> ALIAS = Map.of("aliases", "old");

    private final Uploads dataset = new Uploads();

    @Test
    void aYearAppendedUnderAnIdThatBecomesAnAliasJoinsTheOthers() {
        dataset.replace(years("new", "t", 1990, 2020, 1));
        dataset.append(years("old", "t", 2021, 2021, 2));

        dataset.stock("new", ALIAS);

        assertThat(dataset.tables().series()).singleElement().satisfies(series -> {
            assertThat(series.size()).isEqualTo(32);
            assertThat(series.at(2021)).isEqualTo(2);
        });
    }

    @Test
    void oneUploadMayGiveTheEarlyYearsUnderAnAliasAndTheLateOnesUnderTheId() {
        dataset.stock("new", ALIAS);

        dataset.replace(years("new", "t", 2000, 2009, 2), years("old", "t", 1990, 2000, 1));

        assertThat(dataset.tables().series()).singleElement().satisfies(series -> {
            assertThat(series.size()).isEqualTo(20);
            assertThat(series.at(2000)).isEqualTo(2);
        });
    }

    @Property(tries = 500, seed = "20261")
    void anAliasGivesTheSameSeriesWheneverItIsDeclared(@ForAll long seed) {
        Random random = new Random(seed);
        Uploads early = new Uploads();
        Uploads late = new Uploads();
        early.stock("new", ALIAS);
        int declaredAfter = random.nextInt(8);

        for (int n = 0; n < 8; n++) {
            Series[] series =
                    List.of(List.of("old"), List.of("new"), List.of("old", "new")).get(random.nextInt(3)).stream()
                            .map(id -> {
                                int first = 2000 + random.nextInt(6);
                                return years(id, "t", first, first + random.nextInt(4), random.nextDouble());
                            })
                            .toArray(Series[]::new);
            Upload upload = Uploads.of(random.nextInt(4) == 0 ? Upload.Mode.REPLACE : Upload.Mode.APPEND, series);
            early.send(upload);
            late.send(upload);
            if (n == declaredAfter) {
                late.stock("new", ALIAS);
            }
        }

        assertThat(late.tables()).isEqualTo(early.tables());
    }

    private static Series years(String stock, String unit, int first, int last, double value) {
        int[] years = IntStream.rangeClosed(first, last).toArray();
        return new Series(
                stock,
                BIOMASS,
                unit,
                null,
                years,
                Arrays.stream(years).mapToDouble(year -> value).toArray());
    }
}
