package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.ledger.DatasetState;
import org.foragewatch.ledger.Entry;
import org.foragewatch.ledger.Upload;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ids that look alike are one stock, from the reader through the ledger. */
class IdentityTest {

    private static final String PLAIN = "Côte fish 1";
    private static final String NO_BREAK = "Côte\u00A0fish 1";

    @ParameterizedTest
    @ValueSource(
            strings = {NO_BREAK, "Co\u0302te fish 1", "CÔTE  fish\u202F1", "Côte \uFB01sh \uFF11", "Côte fi\u00ADsh\t1"
            })
    void anIdInAnotherFormUpdatesTheSameStock(String other) {
        DatasetState state = append(append(DatasetState.EMPTY, PLAIN, 2000), other, 2001);

        assertThat(state.data().tables().series())
                .extracting(Series::stock, Series::size)
                .containsExactly(tuple(PLAIN, 2));
        assertThat(state.data().among(List.of(other))).accepts(PLAIN);
    }

    @Test
    void aLogThatHoldsBothFormsKeepsBothSeries() {
        DatasetState state = logged(logged(DatasetState.EMPTY, NO_BREAK, 2000), PLAIN, 2001);

        assertThat(state.data().stocks()).hasSize(2);
        assertThat(state.data().series(NO_BREAK, Metric.SSB).orElseThrow().years())
                .containsExactly(2000);
        assertThat(append(state, PLAIN, 2002)
                        .data()
                        .series(PLAIN, Metric.SSB)
                        .orElseThrow()
                        .years())
                .containsExactly(2001, 2002);
    }

    @Test
    void aStockThatALogSpellsOddlyIsFoundByThePlainSpelling() {
        DatasetState state = append(logged(DatasetState.EMPTY, NO_BREAK, 2000), PLAIN, 2001);

        assertThat(state.data().tables().series()).extracting(Series::size).containsExactly(2);
    }

    @Test
    void aLinkToAnUnknownStockNamesTheNearestIds() {
        List<DataWarning> warnings = Uploads.of("stock\ncod.27.4\nher.27.4\nher.27.6a\npuffin")
                .and("links", "predator,prey\nCOD.27.4,her.27.44")
                .stored()
                .warnings();

        assertThat(warnings)
                .extracting(DataWarning::check, DataWarning::stock)
                .containsExactly(tuple("unknown-stock", "her.27.44"));
        assertThat(warnings.get(0).message())
                .contains("ids: her.27.4, her.27.6a")
                .doesNotContain("puffin");
    }

    private static DatasetState append(DatasetState state, String id, int year) {
        return after(
                state,
                Uploads.of("stock,year,ssb\n" + id + "," + year + ",5")
                        .with("mode", "append")
                        .onto(state.data().tables())
                        .read()
                        .upload());
    }

    /** As a reader that took ids literally stored it. */
    private static DatasetState logged(DatasetState state, String id, int year) {
        Tables.Builder tables = new Tables.Builder();
        tables.series.add(new Series(id, Metric.SSB, "t", null, new int[] {year}, new double[] {5}));
        return after(state, new Upload(tables.build(), Upload.Mode.REPLACE, null));
    }

    private static DatasetState after(DatasetState state, Upload upload) {
        return state.consider(new Entry.Uploaded(state.revision() + 1, upload, List.of()))
                .next();
    }
}
