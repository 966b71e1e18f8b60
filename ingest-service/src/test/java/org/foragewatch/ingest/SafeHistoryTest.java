package org.foragewatch.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.ingest.Client.HEADER;
import static org.foragewatch.ingest.Client.TWO_YEARS;
import static org.foragewatch.ingest.Client.json;
import static org.foragewatch.ingest.Client.problem;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.foragewatch.testing.RealServers;
import org.junit.jupiter.api.Test;

/** What would spoil a dataset is refused, in whichever order it comes. */
@QuarkusTest
@QuarkusTestResource(RealServers.class)
class SafeHistoryTest {
    private static final String PAIRS = HEADER + "tern,2000,abundance,10,pairs\ntern,2001,abundance,11,pairs\n";

    private final Client client = Client.operatorOfANewDataset();

    @Test
    void yearsInAnotherUnitCannotBeAppended() {
        client.upload(PAIRS);

        JsonNode refusal = problem(client.append(HEADER + "tern,2002,abundance,24,individuals\n"), 422);

        assertThat(refusal.get("detail").asText()).contains("tern abundance", "2000", "pairs", "individuals");
        assertThat(client.get("/series").findValuesAsText("unit")).containsExactly("pairs", "pairs");
    }

    @Test
    void norCanTheyBeJoinedByAnAlias() {
        client.upload(PAIRS);
        client.append(HEADER + "sterna,2002,abundance,24,individuals\n");

        problem(client.upload("stock,aliases\ntern,sterna\n"), 422);

        assertThat(client.values()).hasSize(3);
    }

    @Test
    void norByRetractingTheUploadThatChangedTheUnit() {
        client.upload(PAIRS);
        client.upload(PAIRS.replace("pairs", "individuals"));
        client.append(HEADER + "tern,2002,abundance,24,individuals\n");

        problem(client.retract(2), 422);

        json(client.retract(3), 201);
        json(client.retract(2), 201);
    }

    @Test
    void settingsThatNoDataCouldAffordAreRefusedBeforeAnyData() {
        assertThat(Client.blamed(client.putSettings("{\"power\": {\"iterations\": 2000000000}}")))
                .containsExactly("iterations");
        json(client.putSettings("{\"power\": {\"iterations\": 1000}}"), 201);
    }

    @Test
    void dataThatTheStoredSettingsCannotAffordAreRefused() {
        json(client.putSettings("{\"power\": {\"iterations\": 5000000}}"), 201);
        StringBuilder series = new StringBuilder(HEADER);
        StringBuilder links = new StringBuilder("predator,prey\n");
        Random random = new Random(1);
        for (int year = 1950; year < 2000; year++) {
            series.append("sprat,%d,biomass,%d,t\n".formatted(year, 900 + random.nextInt(900)));
            for (int n = 0; n < 9; n++) {
                series.append(
                        "cod%d,%d,biomass,%d,t\n".formatted(n, year, 300 + 4 * (year - 1950) + random.nextInt(40)));
                series.append("cod%d,%d,catch,%d,t\n".formatted(n, year, 40 + random.nextInt(20)));
            }
        }
        IntStream.range(0, 9).forEach(n -> links.append("cod" + n + ",sprat\n"));
        json(client.upload(series.toString()), 201);

        assertThat(Client.blamed(client.upload(links.toString()))).containsExactly("iterations");
    }

    @Test
    void temperaturesCarryAWarningOnceTheBoundaryThatTheyCameFromIsRetracted() {
        client.upload(TWO_YEARS);
        json(client.upload("""
                {"type": "Feature", "properties": {"stock": "cod"},
                 "geometry": {"type": "Polygon", "coordinates": [[[0, 50], [2, 50], [2, 52], [0, 52], [0, 50]]]}}"""), 201);
        StringBuilder grid =
                new StringBuilder("time,latitude,longitude,sst\nUTC,degrees_north,degrees_east,degree_C\n");
        for (int month = 1; month <= 12; month++) {
            for (String cell : List.of("50.5,0.5", "50.5,1.5", "51.5,0.5", "51.5,1.5")) {
                grid.append("2000-%02d-16T00:00:00Z,%s,9\n".formatted(month, cell));
            }
        }
        json(client.upload(grid.toString()), 201);

        JsonNode warnings = json(client.retract(2), 201).get("warnings");

        assertThat(warnings.findValuesAsText("check")).containsExactly("place-changed");
        assertThat(warnings.get(0).get("message").asText()).contains("cod sst", "boundary");
    }
}
