package org.foragewatch.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.support.Phrases;

/** Times ForageWatch and its peers in turn on the same work, and checks that their answers agree. */
final class PeerBenchmark {

    private final Path cache;
    private final int rounds;
    private final Set<String> notes = new LinkedHashSet<>();

    PeerBenchmark(Path cache, int rounds) {
        this.cache = cache;
        this.rounds = rounds;
    }

    void run(Workload workload, List<String> kinds) {
        Report.table(
                "Beside the peers, on one thread",
                "work",
                "peer",
                "ForageWatch's time",
                "peer's time",
                "times faster",
                "goal",
                "answers");
        if (kinds.contains("production")) {
            against(Peer.TMB, () -> ProductionContest.withTmb(workload));
        }
        if (kinds.contains("power")) {
            against(Peer.TMB, () -> PowerContest.withTmb(workload));
        }
        if (kinds.contains("community")) {
            CommunityContest community = new CommunityContest(workload);
            against(Peer.DESOLVE, community::withRungeKuttaInR);
            against(Peer.DESOLVE, community::withLsoda);
            against(Peer.C, community::withC);
        }
        Report.paragraph("Each figure is the median (least to greatest) of " + Phrases.count(rounds, "round")
                + ". Compiling, starting R and reading the inputs are not timed.\n");
        notes.forEach(note -> Report.line("- " + note));
    }

    void against(Peer peer, Supplier<Contest> contest) {
        Optional<BuiltPeer> built = BuiltPeer.of(peer, cache);
        if (built.isEmpty()) {
            notes.add("%s is skipped, as it is not installed. On Debian or Ubuntu: `sudo apt-get install %s`."
                    .formatted(peer.name(), peer.packages()));
            return;
        }
        try {
            hold(contest.get(), built.get());
            notes.add("Timed with " + built.get().version() + ".");
        } catch (NotApplicableException e) {
            notes.add(peer.name() + " is skipped. " + e.getMessage());
        }
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    private void hold(Contest contest, BuiltPeer peer) {
        List<DoubleSupplier> measurements = new ArrayList<>();
        for (Contest.Entry entry : contest.entries()) {
            Timing.warmUp(List.of(entry.ours()));
            measurements.add(Timing.steadily(entry.ours()));
        }
        Set<String> agreement = new LinkedHashSet<>();
        measurements.add(() -> {
            BuiltPeer.Answer answer = peer.run(contest.command(), contest.inputs());
            agreement.add(contest.check().apply(answer.rows()));
            return answer.seconds();
        });
        List<Timing> timings = Timing.inTurn(rounds, measurements);
        for (int i = 0; i < contest.entries().size(); i++) {
            Contest.Entry entry = contest.entries().get(i);
            Timing theirs = timings.get(timings.size() - 1).times(entry.peerScale());
            Spread ratio = timings.get(i).speedOver(theirs);
            Report.row(
                    entry.work(),
                    contest.rival(),
                    timings.get(i),
                    theirs + (entry.peerScale() == 1 ? "" : ", scaled from a sample"),
                    ratio,
                    Report.goal(entry.goal(), ratio),
                    String.join("; ", agreement));
        }
        notes.add(contest.note());
    }
}
