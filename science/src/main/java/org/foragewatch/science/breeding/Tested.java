package org.foragewatch.science.breeding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.support.FalseDiscovery;
import org.foragewatch.science.support.Selection;

/** One colony, or several of one prey, with the outcome of their test. */
record Tested(List<Colony> colonies, Outcome outcome) {

    /** The colony; any one of several, to ask for their prey. */
    Colony colony() {
        return colonies.get(0);
    }

    /** What a sentence calls it. */
    String label() {
        return colonies.size() == 1 ? colony().stock().label() : "the colonies that feed on " + colony().preyLabels();
    }

    List<SeriesId> series() {
        return Selection.union(colonies, Colony::series);
    }

    /** The columns of each test, with its q-value among these. */
    static List<Rows.Test> columnsOf(List<Tested> table) {
        double[] pValues = table.stream()
                .map(Tested::outcome)
                .filter(Outcome::isTested)
                .mapToDouble(outcome -> outcome.drop().pValue())
                .toArray();
        PrimitiveIterator.OfDouble qValues =
                Arrays.stream(FalseDiscovery.qValues(pValues)).iterator();
        List<Rows.Test> columns = new ArrayList<>();
        for (Tested row : table) {
            Outcome outcome = row.outcome;
            columns.add(new Rows.Test(
                    outcome.coverage(),
                    outcome.drop(),
                    outcome.isTested() ? qValues.nextDouble() : Double.NaN,
                    outcome.checks(),
                    outcome.range(),
                    outcome.isTested() ? null : outcome.reason()));
        }
        return columns;
    }
}
