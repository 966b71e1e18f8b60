package org.foragewatch.science.harvest;

import java.util.List;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.support.Phrases;

/** What the history compares. Each prey is a population, so that one that comes or goes is one piece of news. */
final class Conclusions {

    private static final double NOTABLE_RISK = 0.05;
    private static final double NOTABLE_SHARE_OF_LIMIT = 0.1;

    private Conclusions() {}

    static Stream<Conclusion> of(PreyOutlook outlook) {
        Prey prey = outlook.fit().prey();
        Stock stock = prey.stock();
        String status =
                outlook.isModelled() ? "modelled" : Phrases.label(outlook.fit().status());
        Conclusion model =
                Conclusion.outcome("prey-model", stock.id(), "the model of " + stock.label(), status, prey.series());
        Stream<Conclusion> risks = outlook.rules().stream()
                .map(row -> Conclusion.outcome(
                                "risk-" + row.rule(),
                                stock.id(),
                                "the greater of the two projected risks to %s under the rule %s"
                                        .formatted(stock.label(), row.rule()),
                                row.precautionary() ? "precautionary" : "not_precautionary",
                                prey.series())
                        .withEstimate(Math.max(row.risk(), row.riskRecent()), NOTABLE_RISK));
        Stream<Conclusion> limit = outlook.fit().accepted().stream()
                .map(PreyModel::limit)
                .map(used -> Conclusion.outcome(
                                "limit",
                                stock.id(),
                                "the limit of " + stock.label(),
                                words(used.source()),
                                prey.series())
                        .withEstimate(used.size(), NOTABLE_SHARE_OF_LIMIT * used.size()));
        return Stream.of(Stream.of(Conclusion.population(stock, prey.series()), model), limit, risks)
                .flatMap(conclusions -> conclusions);
    }

    private static String words(Limit.Source source) {
        return switch (source) {
            case SETTING -> "the_setting";
            case BLIM -> "Blim";
            case CAPACITY -> "a_fifth_of_capacity";
        };
    }

    /** The estimate is the greatest gain that the data allow; a move of {@code smallestChange} is news. */
    static Conclusion of(PredatorOutlook outlook, double smallestChange) {
        List<SeriesId> series = Stream.concat(
                        outlook.dependant().predator().series().stream(),
                        outlook.prey().stream().flatMap(fit -> fit.prey().series().stream()))
                .distinct()
                .toList();
        String label = "the most that %s could gain from closing the fisheries on its prey"
                .formatted(outlook.dependant().predator().stock().label());
        String verdict = outlook.status() == PredatorOutlook.Status.OK
                ? Phrases.label(outlook.effect().verdict())
                : Phrases.label(outlook.status());
        return Conclusion.outcome("gain", outlook.id(), label, verdict, series)
                .withEstimate(
                        outlook.withoutFishing()
                                .map(row -> row.gain().growthMost())
                                .orElse(Double.NaN),
                        smallestChange);
    }
}
