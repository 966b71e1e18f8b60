package org.foragewatch.science;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.availability.AvailabilityAnalysis;
import org.foragewatch.science.benefit.BenefitAnalysis;
import org.foragewatch.science.cases.CasesAnalysis;
import org.foragewatch.science.community.CommunityAnalysis;
import org.foragewatch.science.decline.DeclineAnalysis;
import org.foragewatch.science.linking.LinksAnalysis;
import org.foragewatch.science.pairs.PairsAnalysis;
import org.foragewatch.science.power.PowerAnalysis;
import org.foragewatch.science.production.ProductionAnalysis;
import org.foragewatch.science.recovery.RecoveryAnalysis;
import org.foragewatch.science.recruitment.RecruitmentAnalysis;
import org.foragewatch.science.robustness.RobustnessAnalysis;

/** Every analysis, under the service that runs it. */
public final class Catalog {

    public static final List<Analysis<?, ?>> LINKING = List.of(new LinksAnalysis());

    public static final List<Analysis<?, ?>> FITTING = List.of(
            new ProductionAnalysis(),
            new RobustnessAnalysis(),
            new PairsAnalysis(),
            new RecruitmentAnalysis(),
            new DeclineAnalysis(),
            new CasesAnalysis());

    public static final List<Analysis<?, ?>> SIMULATION = List.of(
            new PowerAnalysis(),
            new BenefitAnalysis(),
            new AvailabilityAnalysis(),
            new CommunityAnalysis(),
            new RecoveryAnalysis());

    public static final List<Analysis<?, ?>> ALL =
            Stream.of(LINKING, FITTING, SIMULATION).flatMap(List::stream).toList();

    private Catalog() {}

    public static Optional<Analysis<?, ?>> find(String kind) {
        return ALL.stream()
                .filter(analysis -> analysis.about().kind().equals(kind))
                .findFirst();
    }

    public static List<String> kinds() {
        return ALL.stream().map(analysis -> analysis.about().kind()).toList();
    }
}
