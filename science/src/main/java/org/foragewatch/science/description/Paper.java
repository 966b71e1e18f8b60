package org.foragewatch.science.description;

/**
 * A paper that kinds follow.
 *
 * @param name how text cites it
 * @param question what it asks, in a manager's words
 */
public record Paper(String name, String question, String citation, String doi) {

    public static final Paper FREE_2021 = new Paper(
            "Free et al. 2021",
            "Does prey raise predators' productivity?",
            "Free, Jensen and Hilborn (2021). Evaluating impacts of forage fish abundance on marine predators."
                    + " Conservation Biology.",
            "10.1111/cobi.13709");

    public static final Paper HILBORN_2017 = new Paper(
            "Hilborn et al. 2017",
            "When does fishing forage fish affect predators?",
            "Hilborn et al. (2017). When does fishing forage species affect their predators? Fisheries Research.",
            "10.1016/j.fishres.2017.01.008");

    public static final Paper SOUDIJN_2021 = new Paper(
            "Soudijn et al. 2021",
            "Can fishing the prey help the predator?",
            "Soudijn, van Denderen, Heino, Dieckmann and de Roos (2021). Harvesting forage fish can prevent"
                    + " fishing-induced population collapses of large piscivorous fish. PNAS 118.",
            "10.1073/pnas.1917079118");

    public static final Paper SAMHOURI_2017 = new Paper(
            "Samhouri et al. 2017",
            "Which should recover first, predator or prey?",
            "Samhouri, Stier, Hennessey, Novak, Halpern and Levin (2017). Nature Ecology & Evolution 1, 0068.",
            "10.1038/s41559-016-0068");
}
