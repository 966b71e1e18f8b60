package org.foragewatch.science.harvest;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;

/** A prey's projected size in one year under one rule. */
record TrajectoryRow(
        @Column(title = "Prey", as = As.STOCK, about = "A prey that is modelled.")
        String stock,

        @Column(title = "Rule", about = "The harvest rule's name.")
        String rule,

        @Column(title = "Year", as = As.YEAR, about = "From the stock's start year to the end of the horizon.")
        int year,

        @Column(title = "Projected size", about = "The median over runs, in the stock's unit.")
        double size,

        @Column(title = "Projected size, 5%", about = "The size that 5% of runs are below.")
        double sizeLow,

        @Column(title = "Projected size, 95%", about = "The size that 95% of runs are below.")
        double sizeHigh) {

    static Stream<TrajectoryRow> of(PreyModel prey, String rule, Performance performance) {
        List<Band> sizes = performance.trajectory();
        return IntStream.range(0, sizes.size())
                .mapToObj(t -> new TrajectoryRow(
                        prey.stock(),
                        rule,
                        prey.years().startYear() + t,
                        sizes.get(t).centre(),
                        sizes.get(t).low(),
                        sizes.get(t).high()));
    }
}
