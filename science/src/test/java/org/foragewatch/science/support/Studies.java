package org.foragewatch.science.support;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.foragewatch.science.ReferenceData;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.data.Tables;
import org.foragewatch.science.demo.DemoDataset;
import org.foragewatch.science.linking.Study;

/** Whole datasets to run analyses on. */
public final class Studies {

    private Studies() {}

    public static Study reference(String name) {
        return of(ReferenceData.input(name));
    }

    public static Study demo() {
        return of(DemoDataset.tables());
    }

    /** One kind's part of a settings.json, as {@link Study} takes overrides. */
    public static String overrides(ObjectNode settings, Analysis<?, ?> analysis) {
        String section = settings.withObjectProperty(analysis.about().kind()).toString();
        return section.substring(1, section.length() - 1);
    }

    private static Study of(Tables tables) {
        Study study = new Study();
        study.tables.stocks.addAll(tables.stocks());
        study.tables.series.addAll(tables.series());
        study.tables.links.addAll(tables.links());
        study.tables.diets.addAll(tables.diets());
        study.tables.lifeHistories.addAll(tables.lifeHistories());
        study.tables.ageSchedules.addAll(tables.ageSchedules());
        study.tables.preySizes.addAll(tables.preySizes());
        return study;
    }
}
