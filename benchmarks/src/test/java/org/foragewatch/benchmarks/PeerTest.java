package org.foragewatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shell stands in for R and the compilers. */
class PeerTest {

    @TempDir
    Path cache;

    @ParameterizedTest
    @ValueSource(strings = {"./not-installed", "false"})
    void aMissingPeerIsSkippedWithHowToInstallIt(String probe) {
        PeerBenchmark benchmark = new PeerBenchmark(cache, 1);

        benchmark.against(
                new Peer("TMB", List.of(probe), "r-cran-tmb", List.of(), List.of()), () -> fail("It was run"));

        assertThat(benchmark.notes())
                .containsExactly("TMB is skipped, as it is not installed."
                        + " On Debian or Ubuntu: `sudo apt-get install r-cran-tmb`.");
    }

    @Test
    void aPeerIsCompiledOnceForEachVersion() {
        String build = "echo compiled >> ../builds";

        built("1.0", build);
        built("1.0", build);
        built("1.1", build);

        assertThat(cache.resolve("builds")).hasContent("compiled\ncompiled");
    }

    @Test
    void aFailedBuildIsNotTakenForAMissingPeerOrAFinishedOne() {
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(() -> built("1.0", "echo syntax error >&2; false"))
                    .hasMessage("The shell peer could not be built: syntax error");
        }
    }

    @Test
    void aPeerTellsItsOwnTimeAndThenItsTable() {
        BuiltPeer.Answer answer = built("1.0", "true")
                .run(shell("echo 1.5e-02; cat in.csv"), Map.of("in.csv", "\"model\",\"nll\"\n\"base\",-3.5\n"));

        assertThat(answer)
                .isEqualTo(new BuiltPeer.Answer(0.015, List.of(new Row(Map.of("model", "base", "nll", "-3.5")))));
    }

    @Test
    void everySourceOfTheRealPeersIsPackaged() {
        for (Peer peer : List.of(Peer.TMB, Peer.DESOLVE, Peer.C)) {
            assertThat(peer.sources()).allMatch(source -> Peer.class.getResource("/peers/" + source) != null);
        }
    }

    private BuiltPeer built(String version, String build) {
        Peer peer = new Peer("shell", List.of("echo", version), "dash", List.of("answer.R"), shell(build));
        return BuiltPeer.of(peer, cache).orElseThrow();
    }

    private static List<String> shell(String script) {
        return List.of("sh", "-c", script);
    }
}
