package org.foragewatch.report.findings;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.foragewatch.events.Event.FindingComputed;
import org.foragewatch.events.Finding;
import org.foragewatch.events.Packed;
import org.foragewatch.events.RawJson;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.analysis.Json;

/** Keeps the bulk of findings apart from their envelopes, once however many findings share it. */
@Singleton
public final class Contents {

    private final Database database;

    private record PackedTables(Map<String, RawJson> tables) {}

    /**
     * A finding, ready to store.
     *
     * @param envelope all of it but the tables, as JSON
     * @param write stores the rest under {@code digest}
     */
    public record Split(String envelope, String digest, DatabaseWrite write) {}

    Contents(Database database) {
        this.database = database;
    }

    /** Blocks. */
    public Split split(FindingComputed event) {
        Finding finding = event.finding();
        byte[] tables = Packed.pack(new PackedTables(finding.tables()));
        byte[] conclusions = Packed.pack(event.conclusions());
        String digest = Fingerprint.of(tables, conclusions).hex();
        boolean known = Database.await(
                        database.first(String.class, "select digest from Content where digest = ?1", digest))
                .isPresent();
        DatabaseWrite write = known
                ? DatabaseWrite.NONE
                : DatabaseWrite.sql(
                        "insert into content values (?1, ?2, ?3) on conflict do nothing", digest, tables, conclusions);
        return new Split(Json.write(finding.withTables(Map.of())), digest, write);
    }

    /** The whole finding, emitted on a worker thread. */
    public Uni<Finding> join(String envelope, String digest) {
        return packed("tables", digest)
                .map(tables -> Json.read(envelope, Finding.class)
                        .withTables(Packed.unpack(tables, PackedTables.class).tables()));
    }

    Uni<List<Conclusion>> conclusions(String digest) {
        return packed("conclusions", digest)
                .map(conclusions -> List.of(Packed.unpack(conclusions, Conclusion[].class)));
    }

    private Uni<byte[]> packed(String column, String digest) {
        return database.first(byte[].class, "select " + column + " from Content where digest = ?1", digest)
                .map(Optional::orElseThrow)
                .emitOn(Infrastructure.getDefaultWorkerPool());
    }
}
