package org.foragewatch.report.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.DoubleNode;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Tables;
import org.foragewatch.science.description.ColumnDescription;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {

    @ParameterizedTest
    @CsvSource({
        "robustness, evidence, theta_high, 5, unbounded",
        "robustness, evidence, theta_low, -5, unbounded",
        "robustness, evidence, theta, 4.9, 4.9",
        "robustness, lags, theta, 5, unbounded",
        "production, populations, theta, -5, unbounded",
        "power, scenarios, theta, 5, 5"
    })
    void theBoundOfASearchIsNotShownAsAnEstimate(String kind, String table, String name, double value, String shown) {
        ColumnDescription column =
                Catalog.find(kind).orElseThrow().description().table(table).column(name);

        assertThat(new Wording(new Dataset(Tables.EMPTY)).cell(column, DoubleNode.valueOf(value)))
                .isEqualTo(shown);
    }
}
