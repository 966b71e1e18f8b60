package org.foragewatch.science.dependence;

import static org.foragewatch.science.description.Column.As.PERCENT;
import static org.foragewatch.science.description.Column.As.POINTS;
import static org.foragewatch.science.description.Column.As.PROBABILITY;
import static org.foragewatch.science.description.Column.As.STOCK;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.foragewatch.science.data.Role;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.support.Numerics;
import org.foragewatch.science.support.Verdict;

/** The rows of the tables of {@code dependence}. */
final class Rows {

    static final String PREDATOR = "The predator population.";
    static final String NAME = "The predator's common name, else its name, else its id.";
    static final String FORM =
            "How the covariate acts: on growth per head, on the carrying capacity alone, or on the growth rate alone.";

    private Rows() {}

    record OfPredator(
            @Column(title = "Predator", as = STOCK, about = PREDATOR)
            String stock,

            @Column(title = "Name", about = NAME) String name,

            @Column(title = "Years", about = "The years that have both production and the covariate.")
            int years,

            @JsonUnwrapped Effect effect) {}

    record OfPrey(
            @Column(title = "Predator", as = STOCK, about = PREDATOR)
            String stock,

            @Column(title = "Name", about = NAME) String name,

            @Column(title = "Prey", as = STOCK, about = "The one prey stock that serves as the covariate.")
            String prey,

            @Column(title = "Role", about = "Whether the link to that prey is primary or secondary.")
            Role role,

            @JsonUnwrapped Effect effect) {}

    record OfForm(
            @Column(title = "Predator", as = STOCK, about = PREDATOR)
            String stock,

            @Column(title = "Name", about = NAME) String name,
            @Column(title = "Form", about = FORM) Form form,

            @Column(
                    title = "t value",
                    about = "The form's coefficient over its standard error, averaged over the error models.")
            @JsonProperty("t_value")
            double tValue,

            @Column(title = "p-value", as = PROBABILITY, about = "Two-sided, by Student's t.") @JsonProperty("p_value")
            double pValue,

            @JsonUnwrapped Hindcast hindcast) {}

    record Comparison(
            @Column(title = "Form", about = FORM) Form form,

            @Column(title = "Populations", about = "The populations that were fitted.")
            int populations,

            @Column(title = "Positive", about = "Those with a positive t value and a p-value below 0.05.")
            long positive,

            @Column(title = "Negative", about = "Those with a negative t value and a p-value below 0.05.")
            long negative,

            @Column(
                    title = "Mean squared t value",
                    about = "Near 1 if the covariate does not matter; blank if none was fitted.")
            @JsonProperty("mean_t_squared")
            double meanSquaredT,

            @Column(title = "With a hindcast", about = "The populations whose forecasts could be scored.")
            int hindcasts,

            @Column(title = "Improved by prey", about = "Those whose forecasts were better with the covariate.")
            long improved,

            @Column(title = "Median error with prey", about = "The median of their mase; blank if there are none.")
            double medianMase,

            @Column(title = "Median error without prey", about = "The median of their mase_without_prey.")
            double medianMaseWithoutPrey,

            @Column(title = "Median error saved", as = PERCENT, about = "The median of their skill.")
            double medianSkill) {

        static Comparison of(Form form, List<OfForm> allForms) {
            List<OfForm> rows =
                    allForms.stream().filter(row -> row.form == form).toList();
            List<OfForm> significant =
                    rows.stream().filter(row -> row.pValue < Verdict.LEVEL).toList();
            List<Hindcast> scored =
                    rows.stream().map(OfForm::hindcast).filter(Hindcast::scored).toList();
            return new Comparison(
                    form,
                    rows.size(),
                    significant.stream().filter(row -> row.tValue > 0).count(),
                    significant.stream().filter(row -> row.tValue < 0).count(),
                    rows.stream()
                            .mapToDouble(row -> row.tValue * row.tValue)
                            .average()
                            .orElse(Double.NaN),
                    scored.size(),
                    scored.stream().filter(one -> one.skill() > 0).count(),
                    Numerics.median(scored, Hindcast::mase),
                    Numerics.median(scored, Hindcast::maseWithoutPrey),
                    Numerics.median(scored, Hindcast::skill));
        }
    }

    record OfGroup(
            @Column(title = "Group", about = "Fish, seabirds or mammals, by the stocks table.")
            String group,

            @Column(title = "Populations", about = "Its fitted populations, of which there must be 5.")
            int populations,

            @JsonUnwrapped Effect effect,

            @Column(
                    title = "Spread between populations",
                    as = POINTS,
                    about = "The standard deviation of the members' true effects.")
            double tau) {}
}
