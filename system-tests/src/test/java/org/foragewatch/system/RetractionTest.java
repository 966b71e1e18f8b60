package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The property that the fold is tested for, through the services and their caches. */
class RetractionTest {

    @Test
    void seededUploadsAndRetractionsGiveTheSeriesAndTablesOfTheSurvivorsAlone() {
        RunningSystem system = RunningSystem.get();
        RemoteDataset busy = system.newDataset("busy");
        Map<String, String> start = new Ecosystem(system.dataset("seed"), 4).files();
        long revision = busy.upload(start);
        Random random = new Random(2021);
        SortedMap<Long, String> surviving = new TreeMap<>();
        for (int step = 0; step < 24; step++) {
            if (step % 3 == 2) {
                long target = List.copyOf(surviving.keySet()).get(random.nextInt(surviving.size()));
                surviving.remove(target);
                revision = RemoteDataset.revisionOf(busy.retract(target));
            } else {
                String csv = Ecosystem.SERIES_HEADER
                        + Ecosystem.row(
                                "cod-" + random.nextInt(4),
                                Ecosystem.FIRST_YEAR + random.nextInt(3),
                                "catch",
                                50 + 100 * random.nextDouble());
                revision = busy.append(csv);
                surviving.put(revision, csv);
            }
        }
        RemoteDataset plain = system.newDataset("plain");
        plain.upload(start);
        surviving.values().forEach(plain::append);

        assertThat(busy.get("/series").get("rows"))
                .isEqualTo(plain.get("/series").get("rows"));
        for (String kind : List.of("links", "production", "robustness", "power", "benefit", "pairs")) {
            assertThat(busy.tables(kind, revision)).as(kind).isEqualTo(plain.tables(kind, 1 + surviving.size()));
        }
    }
}
