package org.foragewatch.ingest.log;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.ledger.RevisionSummary;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.web.DatasetSummary;
import org.foragewatch.web.Problem;

/** What the logs say of themselves, without a fold. */
@Singleton
public final class LogIndex {

    private final Database database;

    LogIndex(Database database) {
        this.database = database;
    }

    /** Fails with a 404 unless the dataset exists. */
    public Uni<DatasetSummary> summary(String dataset) {
        return find(dataset)
                .map(found -> found.orElseThrow(
                        () -> Problem.notFound("There is no dataset " + dataset + "; an upload creates it.")
                                .asException()));
    }

    Uni<Optional<DatasetSummary>> find(String dataset) {
        return summaries("select * from log_entry where dataset = ?1 order by revision desc limit 1", dataset)
                .map(found -> found.stream().findFirst());
    }

    public Uni<List<DatasetSummary>> datasets() {
        return summaries(
                "select * from log_entry where (dataset, revision) in (select dataset, max(revision) from log_entry group by dataset)");
    }

    private Uni<List<DatasetSummary>> summaries(String newestEntries, Object... parameters) {
        String query = "select totals, title from (" + newestEntries
                + ") newest left join dataset_title using (dataset) order by dataset";
        return database.sql(Object[].class, query, parameters)
                .map(rows -> rows.stream()
                        .map(row ->
                                Json.read((String) row[0], DatasetSummary.class).titled((String) row[1]))
                        .toList());
    }

    /** Up to {@code limit} revisions before one, newest first. Their lists of changes may be long, so a worker reads them. */
    public Uni<List<RevisionSummary>> revisions(String dataset, long before, int limit) {
        return database.page(
                        String.class,
                        limit,
                        "select summary from LogEntry where dataset = ?1 and revision < ?2 order by revision desc",
                        dataset,
                        before)
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(rows -> read(rows, RevisionSummary.class));
    }

    /** Empty if the dataset has no such revision. */
    Uni<Optional<RevisionSummary>> revision(String dataset, long revision) {
        return database.first(
                        String.class,
                        "select summary from LogEntry where dataset = ?1 and revision = ?2",
                        dataset,
                        revision)
                .map(found -> found.map(json -> Json.read(json, RevisionSummary.class)));
    }

    /** For each retracted upload, the revision that retracted it. */
    public Uni<Map<Long, Long>> retractions(String dataset) {
        return database.list(
                        Object[].class,
                        "select retracts, revision from LogEntry where dataset = ?1 and retracts is not null",
                        dataset)
                .map(rows -> rows.stream().collect(Collectors.toMap(row -> (Long) row[0], row -> (Long) row[1])));
    }

    private static <T> List<T> read(List<String> rows, Class<T> type) {
        return rows.stream().map(json -> Json.read(json, type)).toList();
    }
}
