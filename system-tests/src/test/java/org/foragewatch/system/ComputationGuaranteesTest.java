package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.RemoteDataset.tablesOf;
import static org.foragewatch.system.Replies.column;
import static org.foragewatch.system.RunningSystem.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** What the pipeline promises about which work it does, and when. */
@Slow
class ComputationGuaranteesTest {
    /** Minutes of work on a few predators, yet within the limit for one analysis. */
    static final String LONG_POWER_ANALYSIS = "{\"iterations\": 1000000}";

    private static final int PREDATORS = 4;

    private final RunningSystem system = RunningSystem.get();
    private final RemoteDataset dataset = system.newDataset("computation");
    private final Ecosystem ecosystem = new Ecosystem(dataset, PREDATORS);

    @BeforeEach
    void uploadTheFirstRevision() {
        dataset.upload(ecosystem.files());
    }

    @Nested
    class NoMixedRevisions {
        @Test
        void concurrentWritersMakeGaplessRevisionsAndLoseNothing() throws Exception {
            List<Callable<Long>> writers = IntStream.rangeClosed(1, 16)
                    .<Callable<Long>>mapToObj(year -> () -> dataset.append(ecosystem.laterYear(year)))
                    .toList();
            ExecutorService threads = Executors.newFixedThreadPool(8);
            List<Long> revisions = new ArrayList<>();
            try {
                for (Future<Long> written : threads.invokeAll(writers)) {
                    revisions.add(written.get());
                }
            } finally {
                threads.shutdown();
            }

            assertThat(revisions)
                    .containsExactlyInAnyOrderElementsOf(
                            LongStream.rangeClosed(2, 17).boxed().toList());
            assertThat(dataset.values("stock=sprat")).hasSize(Ecosystem.YEARS + 16);
        }

        @Test
        void everyFindingDuringABurstHoldsExactlyTheDataOfTheRevisionThatItNames() {
            List<JsonNode> seen = new ArrayList<>(List.of(dataset.finding("production", 1)));
            for (int year = 1; year <= 12; year++) {
                dataset.append(ecosystem.laterYear(year));
                seen.add(dataset.get("/findings/production"));
            }
            seen.add(dataset.finding("production", 13));

            assertThat(seen.stream().map(finding -> finding.get("revision").asInt()))
                    .isSorted();
            for (JsonNode finding : seen) {
                // Each revision adds a year, and the last year has no production yet.
                int years = Ecosystem.YEARS + finding.get("revision").asInt() - 2;
                assertThat(finding.at("/tables/observations").size()).isEqualTo(PREDATORS * years);
            }
        }
    }

    @Nested
    class BurstsCoalesce {
        @Test
        void aBurstSkipsRevisionsButNeverTheNewestOrARequestedOne() {
            dataset.awaitFindings(1);
            List<String> requested = new ArrayList<>();
            // Paused, so that the burst outruns the simulations on any machine.
            RunningSystem.signal("STOP", system.pid("simulation"));
            try {
                for (int year = 1; year <= 20; year++) {
                    long revision = dataset.append(ecosystem.laterYear(year));
                    dataset.finding("links", revision);
                    if (year % 8 == 0) {
                        requested.add(dataset.startAnalysis("power", revision, "{\"iterations\": 5}"));
                    }
                }
            } finally {
                RunningSystem.signal("CONT", system.pid("simulation"));
            }

            assertThat(column(dataset.awaitFindings(21), "revision")).containsOnly("21");
            assertThat(dataset.history("power").size()).isLessThan(21);
            assertThat(requested.stream().map(dataset::awaitAnalysis))
                    .extracting(analysis -> analysis.at("/finding/revision").asInt())
                    .containsExactly(9, 17);
        }

        @Test
        void findingsKeepComingWhileUploadsArriveFasterThanTheyCanBeAnalysed() {
            long slow = RemoteDataset.revisionOf(dataset.putSettings("{\"power\": {\"iterations\": 400}}"));
            var value = new AtomicInteger(5000);

            // Each poll changes the prey, and so every predator's simulations. The stream ends only with the test.
            eventually().untilAsserted(() -> {
                dataset.append(Ecosystem.SERIES_HEADER + Ecosystem.row("sprat", 1910, "biomass", value.addAndGet(1)));
                assertThat(column(dataset.history("power"), "revision"))
                        .filteredOn(revision -> Long.parseLong(revision) > slow)
                        .hasSizeGreaterThanOrEqualTo(2);
            });
        }
    }

    @Nested
    class OnlyWhatChangedIsRecomputed {
        @Test
        void changingOnePredatorRefitsOnlyThatPredator() {
            system.awaitIdle();
            double hits = lookups("base-1.00", "hit");
            double misses = lookups("base-1.00", "miss");

            dataset.awaitFindings(dataset.append(Ecosystem.SERIES_HEADER + Ecosystem.row("cod-0", 1910, "catch", 99)));

            // On a busy machine robustness may start before production is through, and miss that fit too.
            assertThat(lookups("base-1.00", "miss") - misses).isBetween(1.0, 2.0);
            assertThat(lookups("base-1.00", "hit") - hits).isGreaterThanOrEqualTo(PREDATORS - 1);
        }

        @Test
        void aKindWhoseInputsDidNotChangeReachesTheRevisionWithoutBeingComputed() {
            system.awaitIdle();
            JsonNode before = dataset.finding("production", 1);
            double misses = lookups("kind:production", "miss");

            dataset.upload(Ecosystem.SERIES_HEADER + Ecosystem.row("bystander", 2000, "biomass", 1));

            assertThat(dataset.tables("production", 2)).isEqualTo(before.get("tables"));
            assertThat(lookups("kind:production", "miss")).isEqualTo(misses);
        }

        private double lookups(String part, String result) {
            return system.metric(
                    "fitting", "foragewatch_cache_total", "part=\"" + part + "\"", "result=\"" + result + "\"");
        }
    }

    @Nested
    class NothingBlocksTheLine {
        @Test
        void aFailingAnalysisBecomesAFailedFindingAndTheNextRevisionMendsIt() {
            dataset.putSettings("{\"recovery\": {\"predator_stock\": \"cod-0\", \"recent_years\": 31}}");

            JsonNode failed = dataset.finding("recovery", 2);
            assertThat(failed.get("status").asText()).isEqualTo("failed");
            assertThat(failed.get("reason").asText()).contains("cod-0");
            assertThat(dataset.tables("production", 2)).isNotEmpty();
            assertThat(dataset.tables("recovery", dataset.append(ecosystem.laterYear(1))))
                    .isNotEmpty();
        }

        @Test
        void aLongSimulationDelaysNoOtherKindOrDatasetAndStopsWhenCancelled() {
            String simulation = dataset.startAnalysis("power", 1, LONG_POWER_ANALYSIS);
            try {
                eventually().until(() -> dataset.get(simulation).get("progress").asDouble() > 0);
                RemoteDataset other = system.newDataset("other");

                other.awaitFindings(other.upload(new Ecosystem(other, 1).files()));
                dataset.awaitFindings(dataset.append(ecosystem.laterYear(1)));

                assertThat(dataset.get(simulation).get("status").asText()).isEqualTo("running");
            } finally {
                dataset.request().delete(simulation);
            }

            assertThat(dataset.awaitAnalysis(simulation).get("status").asText()).isEqualTo("cancelled");
            // This one waits its turn behind the cancelled one.
            assertThat(tablesOf(dataset.analyse("power", 1, "{\"iterations\": 2}")))
                    .isNotEmpty();
            assertThat(dataset.get(simulation).get("status").asText()).isEqualTo("cancelled");
        }
    }

    @Nested
    class Reproducible {
        @Test
        void newProcessesWithOtherThreadsAndNoCacheGiveTheNumbersThatTheCachesGave() throws IOException, SQLException {
            dataset.awaitFindings(1);
            // Three of the four predators now come from the cache.
            dataset.awaitFindings(dataset.append(Ecosystem.SERIES_HEADER + Ecosystem.row("cod-0", 1910, "catch", 99)));
            int threads = (int) system.metric("simulation", "system_cpu_count") == 3 ? 4 : 3;
            for (String service : List.of("fitting", "simulation")) {
                new Backstage(system)
                        .query(
                                service,
                                "delete from cached_outcome where lane like '%" + dataset.name() + "%' returning 1");
            }
            system.setJavaOptions("-XX:ActiveProcessorCount=" + threads);
            system.crash("fitting", "simulation");
            system.awaitReady();
            system.setJavaOptions("");

            for (String kind : List.of("production", "robustness", "power", "benefit")) {
                assertThat(tablesOf(dataset.analyse(kind, 2, "{}"))).isEqualTo(dataset.tables(kind, 2));
            }
            assertThat(system.metric("simulation", "system_cpu_count")).isEqualTo(threads);
            assertThat(system.metric("simulation", "foragewatch_cache_total", "kind:power", "miss"))
                    .isPositive();
        }
    }
}
