package org.foragewatch.science;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.availability.AvailabilityAnalysis;
import org.foragewatch.science.benefit.BenefitAnalysis;
import org.foragewatch.science.breeding.BreedingAnalysis;
import org.foragewatch.science.cases.CasesAnalysis;
import org.foragewatch.science.community.CommunityAnalysis;
import org.foragewatch.science.decline.DeclineAnalysis;
import org.foragewatch.science.dependence.DependenceAnalysis;
import org.foragewatch.science.description.Paper;
import org.foragewatch.science.harvest.HarvestAnalysis;
import org.foragewatch.science.linking.LinksAnalysis;
import org.foragewatch.science.pairs.PairsAnalysis;
import org.foragewatch.science.power.PowerAnalysis;
import org.foragewatch.science.production.ProductionAnalysis;
import org.foragewatch.science.recovery.RecoveryAnalysis;
import org.foragewatch.science.recruitment.RecruitmentAnalysis;
import org.foragewatch.science.robustness.RobustnessAnalysis;

/** Every analysis, and the service that runs it. */
public final class Catalog {

    /** A service that runs analyses. */
    public enum Stage {
        LINKING,
        FITTING,
        SIMULATION
    }

    private record Entry(Stage stage, Analysis<?, ?> analysis) {}

    /** In the order in which kinds are shown and started. So one that reuses another's fits comes after it. */
    private static final List<Entry> ENTRIES = List.of(
            new Entry(Stage.FITTING, new DependenceAnalysis()),
            new Entry(Stage.FITTING, new BreedingAnalysis()),
            new Entry(Stage.SIMULATION, new HarvestAnalysis()),
            new Entry(Stage.LINKING, new LinksAnalysis()),
            new Entry(Stage.FITTING, new ProductionAnalysis()),
            new Entry(Stage.FITTING, new RobustnessAnalysis()),
            new Entry(Stage.SIMULATION, new PowerAnalysis()),
            new Entry(Stage.SIMULATION, new BenefitAnalysis()),
            new Entry(Stage.FITTING, new PairsAnalysis()),
            new Entry(Stage.FITTING, new RecruitmentAnalysis()),
            new Entry(Stage.SIMULATION, new AvailabilityAnalysis()),
            new Entry(Stage.FITTING, new DeclineAnalysis()),
            new Entry(Stage.SIMULATION, new CommunityAnalysis()),
            new Entry(Stage.FITTING, new CasesAnalysis()),
            new Entry(Stage.SIMULATION, new RecoveryAnalysis()));

    public static final List<Analysis<?, ?>> ALL = of(Stage.values());
    public static final List<Analysis<?, ?>> LINKING = of(Stage.LINKING);
    public static final List<Analysis<?, ?>> FITTING = of(Stage.FITTING);
    public static final List<Analysis<?, ?>> SIMULATION = of(Stage.SIMULATION);

    private Catalog() {}

    public static Optional<Analysis<?, ?>> find(String kind) {
        return ALL.stream()
                .filter(analysis -> analysis.about().kind().equals(kind))
                .findFirst();
    }

    public static List<String> kinds() {
        return ALL.stream().map(analysis -> analysis.about().kind()).toList();
    }

    /** The papers that kinds follow, each once. */
    public static List<Paper> papers() {
        return ALL.stream()
                .flatMap(analysis -> Stream.ofNullable(analysis.description().paper()))
                .distinct()
                .toList();
    }

    /**
     * The service that runs a kind.
     *
     * @throws IllegalArgumentException if there is no such kind
     */
    public static Stage stageOf(String kind) {
        return ENTRIES.stream()
                .filter(entry -> entry.analysis().about().kind().equals(kind))
                .map(Entry::stage)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No kind " + kind));
    }

    private static List<Analysis<?, ?>> of(Stage... stages) {
        return ENTRIES.stream()
                .filter(entry -> List.of(stages).contains(entry.stage()))
                .<Analysis<?, ?>>map(Entry::analysis)
                .toList();
    }
}
