package org.foragewatch.science.harvest;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;

/** One year of a hindcast. */
record HistoryRow(
        @Column(title = "Prey", as = As.STOCK, about = "A prey that was fitted, even if it was then refused.")
        String stock,

        @Column(title = "Year", as = As.YEAR, about = "The year after a fitted one.")
        int year,

        @Column(title = "Size", about = "The observed size, in the stock's unit.")
        double size,

        @Column(
                title = "Hindcast",
                about = "The model's size, from the first observed one and each year's fishing rate, without noise.")
        double hindcast) {

    static Stream<HistoryRow> of(PreyFit.Fitted fitted) {
        FittedYears years = fitted.model().years();
        return IntStream.range(0, years.count())
                .mapToObj(t -> new HistoryRow(
                        fitted.model().stock(),
                        years.years()[t] + 1,
                        years.nextSize()[t],
                        fitted.hindcast().sizes()[t]));
    }
}
