package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.RunningSystem.eventually;

import java.sql.SQLException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What a first read costs follows a dataset's size, and not its age. */
@Slow
class LongHistoryTest {
    private static final int UPLOADS = 6;
    private static final int STOCKS = 2000;
    private static final int YEARS = 50;

    private final RunningSystem system = RunningSystem.get();
    private final RemoteDataset dataset = system.newDataset("long");

    @Test
    void aFirstReadAfterARestartNeedsNoEntryBeforeTheLastCheckpoint() throws SQLException {
        for (int n = 0; n < UPLOADS; n++) {
            dataset.upload(table(n));
        }
        dataset.awaitFindings(UPLOADS);
        List<String> newest = dataset.values("stock=s0");
        var backstage = new Backstage(system);
        eventually()
                .until(() -> !backstage
                        .query(
                                "ingest",
                                "select 1 from checkpoint where dataset = '%s' and revision >= %d"
                                        .formatted(dataset.name(), UPLOADS - 2))
                        .isEmpty());
        backstage.query(
                "ingest",
                "update log_entry set entry = '' where dataset = '%s' and revision < %d returning 1"
                        .formatted(dataset.name(), UPLOADS - 2));

        system.crash("ingest");
        system.awaitReady();

        assertThat(dataset.values("stock=s0")).isEqualTo(newest);
        assertThat(dataset.request().delete().statusCode()).isEqualTo(204);
    }

    private static String table(int upload) {
        Random random = new Random(upload);
        StringBuilder rows = new StringBuilder(Ecosystem.SERIES_HEADER);
        for (int stock = 0; stock < STOCKS; stock++) {
            for (int year = 1970; year < 1970 + YEARS; year++) {
                rows.append(Ecosystem.row("s" + stock, year, "biomass", 1000 + random.nextInt(1000)));
            }
        }
        return rows.toString();
    }
}
