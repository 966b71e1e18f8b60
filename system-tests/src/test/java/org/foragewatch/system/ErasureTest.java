package org.foragewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.foragewatch.system.Replies.json;
import static org.foragewatch.system.Replies.problem;
import static org.foragewatch.system.RunningSystem.eventually;

import io.restassured.response.Response;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@Slow
class ErasureTest {
    private final RunningSystem system = RunningSystem.get();
    private final Backstage backstage = new Backstage(system);
    private final RemoteDataset dataset = system.newDataset("erased");

    @Test
    void nothingStaysNoLateMessageBringsItBackAndItsIdStartsAfresh() throws Exception {
        dataset.awaitFindings(dataset.upload(new Ecosystem(dataset, 2).files()));
        dataset.analyse("production", 1, "{\"lag\": 1}");
        json(post("/datasets/" + dataset.name() + "/webhooks", "{\"url\": \"http://127.0.0.1:1/hook\"}"), 201);
        String writer = json(post("/tokens", """
                {"name": "%1$s", "role": "writer", "dataset": "%1$s"}""".formatted(dataset.name())), 201)
                .get("token")
                .asText();
        dataset.awaitFindings(dataset.upload("stock,name\nsprat,Brisling\n"));
        dataset.startAnalysis("power", 2, "{\"iterations\": 1000000}");
        String path = "/datasets/" + dataset.name();

        problem(system.anonymous().header("Authorization", "Bearer " + writer).delete(path), 403);
        assertThat(system.run("delete", dataset.name()).failure()).contains("--yes");
        system.run("delete", dataset.name(), "--yes").succeeded();

        for (String route :
                List.of("", "/findings", "/findings/links", "/series", "/analyses", "/changes", "/export")) {
            problem(dataset.request().get(route), 404);
        }
        problem(dataset.request().delete(), 404);
        eventually().untilAsserted(() -> assertThat(tablesThatName(dataset)).isEmpty());

        deliverEveryRecordAgainUnderANewId();
        RemoteDataset witness = system.newDataset("witness");
        witness.awaitFindings(witness.upload("stock,name\nsprat,Sprat\n"));
        eventually()
                .until(() -> json(system.api().get("/status"), 200).findValues("lag").stream()
                        .allMatch(lag -> lag.asLong() == 0));
        assertThat(tablesThatName(dataset)).isEmpty();

        assertThat(dataset.upload(Ecosystem.SERIES_HEADER + "eel,2000,biomass,5,t\n"))
                .isEqualTo(1);
        deliverEveryRecordAgainUnderANewId();
        dataset.awaitFindings(dataset.upload("stock,name\neel,Eel\n"));
        assertThat(dataset.values("stock=")).containsExactly("2000=5.0");
        assertThat(dataset.history("production").findValuesAsText("status")).containsOnly("not_applicable");
        assertThat(dataset.get("/analyses")).isEmpty();
        assertThat(dataset.get("/webhooks")).isEmpty();
    }

    private Response post(String path, String body) {
        return system.api().contentType("application/json").body(body).post(path);
    }

    private void deliverEveryRecordAgainUnderANewId() {
        for (String topic : Backstage.TOPICS) {
            var late = backstage.records(topic, dataset).stream()
                    .map(Backstage::copy)
                    .toList();
            late.forEach(record -> record.headers()
                    .remove("ce_id")
                    .add("ce_id", UUID.randomUUID().toString().getBytes(UTF_8)));
            backstage.send(late);
        }
    }

    private List<String> tablesThatName(RemoteDataset erased) throws SQLException {
        return backstage.query("postgres", """
                select table_schema || '.' || table_name from (
                    select table_schema, table_name,
                        string_agg(format('strpos(%%I, %%L) > 0', column_name, '%s'), ' or ') as test
                    from information_schema.columns
                    where data_type = 'text' and table_schema not in ('pg_catalog', 'information_schema')
                    group by 1, 2) tables
                where cast(query_to_xml(
                    format('select 1 as found from %%I.%%I where %%s limit 1', table_schema, table_name, test),
                    false, true, '') as text) like '%%found%%'""".formatted(erased.name()));
    }
}
