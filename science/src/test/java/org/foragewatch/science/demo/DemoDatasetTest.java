package org.foragewatch.science.demo;

import static org.assertj.core.api.Assertions.assertThat;

import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Tables;
import org.junit.jupiter.api.Test;

class DemoDatasetTest {

    private final Tables tables = DemoDataset.tables();

    @Test
    void isTheSameEveryTime() {
        assertThat(DemoDataset.tables()).isEqualTo(tables);
    }

    @Test
    void labelsEveryStockAsSynthetic() {
        assertThat(new Dataset(tables).stocks())
                .hasSize(20)
                .allMatch(stock -> stock.column("synthetic").equals("true"));
    }

    @Test
    void everySeriesIsPositiveAndHas35To45Years() {
        assertThat(tables.series()).isNotEmpty().allSatisfy(series -> {
            assertThat(series.size()).isBetween(35, 45);
            assertThat(series.byYear().values()).allMatch(value -> value > 0);
        });
    }
}
