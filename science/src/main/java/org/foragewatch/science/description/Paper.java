package org.foragewatch.science.description;

import java.util.List;

/**
 * A paper that kinds follow.
 *
 * @param name how text cites it
 * @param question what it asks, in a manager's words
 * @param reproduced what ForageWatch finds too, on that paper's data or scenario; the method pages have the numbers
 */
public record Paper(
        String name,
        String question,
        String citation,
        String doi,
        List<String> reproduced,
        List<String> notReproduced) {

    public static final Paper FREE_2021 = new Paper(
            "Free et al. 2021",
            "Does prey raise predators' productivity?",
            "Free, Jensen and Hilborn (2021). Evaluating impacts of forage fish abundance on marine predators."
                    + " Conservation Biology.",
            "10.1111/cobi.13709",
            List.of(
                    "The likelihoods of the four base models and the three random-effects models, and 128 of 135 single fits.",
                    "The power to find a planted effect, to about two percentage points."),
            List.of(
                    "Seven fits, at which the authors' optimiser stopped short of the best value.",
                    "Its 5% rate of false findings. Paired with another ocean's prey, 26% of real predators get a direction from this model."));

    public static final Paper HILBORN_2017 = new Paper(
            "Hilborn et al. 2017",
            "When does fishing forage fish affect predators?",
            "Hilborn et al. (2017). When does fishing forage species affect their predators? Fisheries Research.",
            "10.1016/j.fishres.2017.01.008",
            List.of(
                    "Few of its 50 pairs show a significant positive relation: five, among them the four that it names.",
                    "The best recruitment model of all seven forage stocks, and that fishing reduces large fish most."),
            List.of(
                    "Its count of declining predators: 17 of 30 here, against 4 or 6.",
                    "That a shortest regime of five years changes little.",
                    "That small fish are unaffected by fishing holds only in part."));

    public static final Paper SOUDIJN_2021 = new Paper(
            "Soudijn et al. 2021",
            "Can fishing the prey help the predator?",
            "Soudijn, van Denderen, Heino, Dieckmann and de Roos (2021). Harvesting forage fish can prevent"
                    + " fishing-induced population collapses of large piscivorous fish. PNAS 118.",
            "10.1073/pnas.1917079118",
            List.of(
                    "25 of its 26 periods of decline, and the best model of them.",
                    "In its simulation, fishing the forage fish can prevent the predator's collapse."),
            List.of(
                    "The best model's lead in two supplementary analyses, which is just under the threshold here.",
                    "Its supplement's claim that the simulation has no two stable states."));

    public static final Paper SAMHOURI_2017 = new Paper(
            "Samhouri et al. 2017",
            "Which should recover first, predator or prey?",
            "Samhouri, Stier, Hennessey, Novak, Halpern and Levin (2017). Nature Ecology & Evolution 1, 0068.",
            "10.1038/s41559-016-0068",
            List.of(
                    "In its model, restoring predator and prey together is fastest, by up to a half.",
                    "In real fisheries, recoveries led by the predator are the rarest."),
            List.of(
                    "Its counts of recoveries: 8 of 48 periods match exactly.",
                    "How much time restoring both saves, and several of its figures for volatility and yield."));
}
