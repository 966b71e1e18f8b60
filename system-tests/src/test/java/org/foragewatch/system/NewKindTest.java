package org.foragewatch.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

@Slow
class NewKindTest {

    @Test
    void aKindThatAnUpgradeAddsReachesTheDatasetsThatExist() throws SQLException {
        RunningSystem system = RunningSystem.get();
        RemoteDataset dataset = system.newDataset("upgraded");
        dataset.awaitFindings(dataset.upload(new Ecosystem(dataset, 2).files()));
        JsonNode tables = dataset.tables("pairs", 1);

        // As a release without that kind would have left things.
        Backstage backstage = new Backstage(system);
        backstage.query(
                "report",
                "delete from stored_finding where kind = 'pairs' and dataset = '" + dataset.name() + "' returning 1");
        system.crash("report");
        system.awaitReady();

        assertThat(dataset.tables("pairs", 1)).isEqualTo(tables);
        assertThat(dataset.history("links")).hasSize(1);
    }
}
