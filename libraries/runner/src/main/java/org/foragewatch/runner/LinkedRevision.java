package org.foragewatch.runner;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.foragewatch.events.Event.DatasetLinked;
import org.foragewatch.events.Order;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.SeriesId;

/** A linked revision, unpacked and indexed once for all the kinds that run on it. */
record LinkedRevision(DatasetLinked event, Dataset data) {

    LinkedRevision(DatasetLinked event) {
        this(event, new Dataset(event.tables()));
    }

    Order orderFor(String kind) {
        return event.orders().stream()
                .filter(order -> order.settings().containsKey(kind))
                .findFirst()
                .orElseThrow();
    }

    ObjectNode settingsOf(String kind) {
        return requireNonNull(orderFor(kind).settings().get(kind));
    }

    /** The standing warnings about the series that these conclusions rest on, and about their stocks. */
    List<DataWarning> warningsOn(List<Conclusion> conclusions) {
        Set<SeriesId> series = conclusions.stream()
                .flatMap(conclusion -> conclusion.series().stream())
                .collect(Collectors.toSet());
        Set<String> stocks = series.stream().map(SeriesId::stock).collect(Collectors.toSet());
        return event.warnings().stream()
                .filter(warning -> warning.metric() == null
                        ? stocks.contains(warning.stock())
                        : series.contains(new SeriesId(warning.stock(), warning.metric())))
                .toList();
    }
}
