package org.foragewatch.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.CuratedLink;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.data.Tables;

class RetractionTest {

    private static final List<String> IDS = List.of("cod", "COD", "sprat", "eel", "e-e-l");

    private final List<Entry> entries = new ArrayList<>();

    private final Log log = new Log() {
        @Override
        public Stream<Entry> read(String dataset, long after, long through) {
            // Through JSON, as the services store them.
            return entries.subList((int) after, (int) through).stream()
                    .map(entry -> Json.read(Json.write(entry), Entry.class));
        }

        @Override
        public Set<Long> retracted(String dataset, long revision) {
            return entries.stream()
                    .limit(revision)
                    .filter(Entry.Retracted.class::isInstance)
                    .map(entry -> ((Entry.Retracted) entry).retracts())
                    .collect(Collectors.toSet());
        }
    };

    @Property(tries = 300, seed = "20211")
    void anyUploadsAndRetractionsEqualTheSurvivingUploadsAlone(@ForAll long seed) {
        Random random = new Random(seed);
        entries.clear();
        SomeCheckpoints checkpoints = new SomeCheckpoints();
        Projection writer = new Projection(log, checkpoints);
        Projection follower = new Projection(log, checkpoints);
        SortedMap<Long, Upload> surviving = new TreeMap<>();
        List<DatasetState> history = new ArrayList<>();
        for (long revision = 1; revision <= 15; revision++) {
            DatasetState current = writer.at("d", revision - 1);
            DatasetState next;
            if (!surviving.isEmpty() && random.nextInt(3) == 0) {
                long target = pick(random, List.copyOf(surviving.keySet()));
                surviving.remove(target);
                next = writer.without("d", current, target);
                entries.add(new Entry.Retracted(revision, target));
            } else {
                var entry = new Entry.Uploaded(revision, anyUpload(random), List.of());
                surviving.put(revision, entry.upload());
                next = current.consider(entry).next();
                entries.add(entry);
            }
            writer.remember("d", next);
            if (random.nextBoolean()) {
                checkpoints.save(new LogId("d", 0), next.checkpoint());
            }
            history.add(next);
            assertSame(next, alone(surviving.values()));
            if (random.nextBoolean()) {
                assertSame(follower.at("d", revision), next);
            }
        }
        history.forEach(past -> assertSame(follower.at("d", past.revision()), past));
    }

    @Property(tries = 200, seed = "20212")
    void datedAssessmentsEndAtTheNewestInAnyOrder(@ForAll long seed) {
        Random random = new Random(seed);
        List<Series> assessments = IntStream.range(2015, 2022)
                .mapToObj(year -> Uploads.series(
                        "cod",
                        Metric.SSB,
                        year,
                        random.doubles(1 + random.nextInt(5)).toArray()))
                .collect(Collectors.toList());
        Series newest = assessments.get(assessments.size() - 1);
        Collections.shuffle(assessments, random);
        Uploads dataset = new Uploads();
        assessments.forEach(dataset::replace);

        assertThat(dataset.tables().series()).containsExactly(newest);
    }

    private static final class SomeCheckpoints implements Checkpoints {
        private final NavigableMap<Long, String> saved = new TreeMap<>();

        @Override
        public long newestThrough(LogId id, long revision) {
            return Objects.requireNonNullElse(saved.floorKey(revision), 0L);
        }

        @Override
        public Optional<Checkpoint> load(LogId id, long revision) {
            return Optional.of(Json.read(saved.get(revision), Checkpoint.class));
        }

        @Override
        public void save(LogId id, Checkpoint checkpoint) {
            saved.put(checkpoint.revision(), Json.write(checkpoint));
        }
    }

    private static DatasetState alone(Collection<Upload> uploads) {
        DatasetState state = DatasetState.EMPTY;
        for (Upload upload : uploads) {
            state = state.consider(new Entry.Uploaded(state.revision() + 1, upload, List.of()))
                    .next();
        }
        return state;
    }

    private static void assertSame(DatasetState actual, DatasetState expected) {
        assertThat(actual.data().tables()).isEqualTo(expected.data().tables());
        assertThat(actual.settings()).isEqualTo(expected.settings());
        assertThat(actual.warnings()).isEqualTo(expected.warnings());
    }

    private static Upload anyUpload(Random random) {
        String id = pick(random, IDS);
        Upload.Mode mode = pick(random, List.of(Upload.Mode.values()));
        return switch (random.nextInt(7)) {
            case 0 ->
                Uploads.of(mode, tables -> tables.stocks.add(new Stock(id, Map.of("aliases", pick(random, IDS)))));
            case 1 ->
                Uploads.of(
                        mode,
                        tables -> tables.links.add(
                                new CuratedLink(id, pick(random, IDS), pick(random, List.of(Role.values())))));
            case 2 -> new Upload(Tables.EMPTY, mode, Json.object().put("lag", random.nextInt(3)));
            default ->
                Uploads.of(
                        mode,
                        Uploads.series(
                                id,
                                pick(random, List.of(Metric.BIOMASS, Metric.CATCH, Metric.SSB)),
                                random.nextBoolean() ? null : 2020 + random.nextInt(3),
                                random.doubles(1 + random.nextInt(4)).toArray()));
        };
    }

    private static <T> T pick(Random random, List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
